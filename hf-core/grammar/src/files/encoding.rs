//! From bytes, as any editor saves them, to text.

/// The encoding is guessed from the first line, or from this many bytes.
const SAMPLE: usize = 4096;

/// Decodes UTF-8 or UTF-16 in pieces. What is invalid becomes U+FFFD, so that only its own line is
/// lost.
#[derive(Default)]
pub struct Decoder {
    encoding: Option<Encoding>,
    /// The start of a character, or all the bytes while the encoding is unknown.
    undecoded: Vec<u8>,
    /// If so, a line feed belongs to a line that has ended already.
    follows_return: bool,
}

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    /// With the function that makes a unit of two bytes.
    Utf16(fn([u8; 2]) -> u16),
}

impl Decoder {
    /// The [`normalised`] text that these bytes complete. No bytes mean the end.
    pub fn decode(&mut self, bytes: &[u8]) -> Result<String, &'static str> {
        let is_end = bytes.is_empty();
        self.undecoded.extend(bytes);
        let encoding = match self.encoding {
            Some(encoding) => encoding,
            None if is_end || is_enough_to_guess(&self.undecoded) => {
                *self.encoding.insert(Encoding::guess(&self.undecoded)?)
            }
            None => return Ok(String::new()),
        };
        let unfinished = if is_end { 0 } else { encoding.unfinished(&self.undecoded) };
        let text =
            encoding.decode(self.undecoded.drain(..self.undecoded.len() - unfinished).as_slice());
        if text.contains('\0') {
            return Err("it is not text in UTF-8 or UTF-16: it has a zero byte");
        }
        let new = text.strip_prefix('\n').filter(|_| self.follows_return).unwrap_or(&text);
        if !text.is_empty() {
            self.follows_return = text.ends_with('\r');
        }
        Ok(normalised(new))
    }
}

fn is_enough_to_guess(start: &[u8]) -> bool {
    start.len() >= SAMPLE || (start.len() >= 2 && start.iter().any(|byte| b"\r\n".contains(byte)))
}

impl Encoding {
    fn guess(start: &[u8]) -> Result<Self, &'static str> {
        // UTF-8 text has no zero byte. In UTF-16 each ASCII character has one, on a known side.
        let zeros = |side| start.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
        Ok(match start {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
                return Err("it is in UTF-32: save it as UTF-8");
            }
            [0xff, 0xfe, ..] => Self::Utf16(u16::from_le_bytes),
            [0xfe, 0xff, ..] => Self::Utf16(u16::from_be_bytes),
            _ if zeros(0).max(zeros(1)) <= start.len() / 8 => Self::Utf8,
            _ if zeros(0) > zeros(1) => Self::Utf16(u16::from_be_bytes),
            _ => Self::Utf16(u16::from_le_bytes),
        })
    }

    /// How many of the last bytes may be the start of a character.
    fn unfinished(self, bytes: &[u8]) -> usize {
        match self {
            Self::Utf8 => bytes.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len()),
            Self::Utf16(unit) => {
                let (pairs, odd_byte) = bytes.as_chunks();
                let is_first_half = |&pair: &[u8; 2]| (0xd800..0xdc00).contains(&unit(pair));
                odd_byte.len() + if pairs.last().is_some_and(is_first_half) { 2 } else { 0 }
            }
        }
    }

    fn decode(self, bytes: &[u8]) -> String {
        match self {
            Self::Utf8 => String::from_utf8_lossy(bytes).into(),
            Self::Utf16(unit) => utf16(bytes, unit),
        }
    }
}

/// The text with one kind of line ending, one kind of space, and no byte-order mark.
pub fn normalised(text: &str) -> String {
    let plain = |c| match c {
        '\u{feff}' => None,
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{200b}' => Some(' '),
        _ => Some(if c.is_whitespace() { ' ' } else { c }),
    };
    text.replace("\r\n", "\n").chars().filter_map(plain).collect()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks();
    let chars = char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok);
    let chars = chars.chain(odd_byte.iter().map(|_| None));
    chars.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
