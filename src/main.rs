fn main() -> std::process::ExitCode {
    cutbench::run()
}
