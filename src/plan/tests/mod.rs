mod curved;
mod examples;
mod properties;
mod scatter;
mod shop;
