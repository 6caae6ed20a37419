mod codecs;
mod journal;
mod runs;
