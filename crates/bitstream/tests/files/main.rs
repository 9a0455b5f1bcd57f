//! Every family, wrapper and spelling, on the sample images and on small ones made here.

mod damage;
mod families;
mod forms;
mod intel;
mod spellings;
mod support;
mod text;
mod xilinx;
