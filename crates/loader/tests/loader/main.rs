mod board;
mod images;
mod models;
mod ports;
mod safety;
