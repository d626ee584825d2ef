//! Reading a file a few lines at a time, so that its length costs no memory.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::mem;
use std::path::Path;

use hf_grammar::files::Decoder;

use super::Text;
use super::ahead::ReadAhead;
use crate::cli::failure::{Failure, Outcome};
use crate::cli::files::Source;
use crate::cli::timeout::Timeout;

/// The most bytes in a line, or in an input that is read whole.
const MAX_INPUT: usize = 64 << 20;

/// The most bytes that are read at once.
const BLOCK: usize = 64 << 10;

pub struct Reader {
    origin: String,
    /// `None` once it has ended.
    bytes: Option<Box<dyn Read>>,
    decoder: Decoder,
    /// The start of a line whose end has not been read, and its number.
    unfinished: String,
    line: usize,
}

impl Reader {
    /// Reads the file at `path`, or standard input for `-`, for [`lines`](Self::lines).
    pub fn streaming(path: &Path, timeout: Timeout) -> Outcome<Self> {
        let is_stored = if path == "-" { Path::new("/dev/stdin") } else { path }.is_file();
        Self::new(path, || {
            if is_stored {
                return open(path);
            }
            let (patience, path) = (timeout.patience(path), path.to_owned());
            Ok(Box::new(ReadAhead::start(move || open(&path), patience)?))
        })
    }

    /// What to call standard input in messages, and all its text.
    pub(super) fn whole_stdin() -> Outcome<(String, String)> {
        let path = Path::new("-");
        let (mut reader, mut text) = (Self::new(path, || open(path))?, String::new());
        while let Some(piece) = reader.piece()? {
            text += &piece;
            if text.len() > MAX_INPUT {
                return Err(reader.too_long("it"));
            }
        }
        Ok((reader.origin, text))
    }

    fn new(path: &Path, open: impl FnOnce() -> io::Result<Box<dyn Read>>) -> Outcome<Self> {
        let source = Source::new(path);
        source.check_unwritten([])?;
        let origin = source.name;
        let bytes = Some(open().map_err(|cause| unread(&origin, cause))?);
        Ok(Self { origin, bytes, decoder: Decoder::default(), unfinished: String::new(), line: 1 })
    }

    /// What to call the file in messages.
    pub fn origin(&self) -> &str {
        &self.origin
    }

    /// The inputs on the lines that one more read finishes, or `None` at the end.
    pub fn lines(&mut self) -> Outcome<Option<Vec<Text>>> {
        let Some(piece) = self.piece()? else { return Ok(None) };
        if self.unfinished.len() + piece.find('\n').unwrap_or(piece.len()) > MAX_INPUT {
            return Err(self.too_long(&format!("line {}", self.line)));
        }
        let end = if self.bytes.is_some() {
            piece.rfind('\n').map(|at| at + 1)
        } else {
            Some(piece.len())
        };
        let Some((finished, begun)) = end.map(|end| piece.split_at(end)) else {
            self.unfinished += &piece;
            return Ok(Some(Vec::new()));
        };
        let text = mem::replace(&mut self.unfinished, begun.to_owned()) + finished;
        let lines = Text::lines(&self.origin, self.line, &text).collect();
        self.line += finished.matches('\n').count();
        Ok(Some(lines))
    }

    /// The text of one more read, or `None` after the last.
    fn piece(&mut self) -> Outcome<Option<String>> {
        let Some(bytes) = &mut self.bytes else { return Ok(None) };
        let mut block = vec![0; BLOCK];
        let length = loop {
            match bytes.read(&mut block) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result.map_err(|cause| unread(&self.origin, cause))?,
            }
        };
        if length == 0 {
            self.bytes = None;
        }
        self.decoder.decode(&block[..length]).map(Some).map_err(|why| unread(&self.origin, why))
    }

    fn too_long(&self, what: &str) -> Failure {
        unread(&self.origin, format!("{what} is too long: the limit is {MAX_INPUT} bytes"))
    }
}

fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

fn unread(origin: &str, cause: impl ToString) -> Failure {
    Failure::input(format!("cannot read {origin}: {}", cause.to_string()))
}
