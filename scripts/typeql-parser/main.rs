//! Judges TypeQL by the official parser. Standard input holds queries, each ended by a NUL.
//! Standard output holds an answer for each, ended likewise: empty, or the parser's error.

use std::io;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    for query in input.split_terminator('\0') {
        match typeql::parse_query(query) {
            Ok(_) => print!("\0"),
            Err(error) => print!("{error}\0"),
        }
    }
    Ok(())
}
