//! The program embeds whole folders. Cargo would not notice a new file in them by itself.

fn main() {
    println!("cargo::rerun-if-changed=assets");
    println!("cargo::rerun-if-changed=projects");
}
