mod curved;
mod examples;
mod properties;
mod shop;
