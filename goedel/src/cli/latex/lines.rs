//! Breaking LaTeX into lines, since TeX reads a line whole and refuses one that is too long.
//!
//! TeX takes the end of a line for a space. Math mode ignores a space, unless it parts a prime from
//! another or from a superscript. Where a line must end although a space would count, it ends with
//! `%`, which hides the end.

const COLUMNS: usize = 100;

/// What begins a line that continues the one before.
const INDENT: &str = "  ";

/// The same LaTeX, in lines of at most [`COLUMNS`] bytes. It is a document, or else for math mode.
pub fn wrapped(text: &str) -> String {
    let (mut lines, mut is_math) = (Vec::new(), !text.starts_with(r"\documentclass"));
    for mut rest in text.split('\n') {
        let mut indent = "";
        // A line of spaces alone would end the paragraph, so none is left over.
        if rest.len() > COLUMNS {
            rest = rest.trim_end();
        }
        // To break a comment would let its end out.
        while indent.len() + rest.len() > COLUMNS && !rest.starts_with('%') {
            let (end, kind) = best_break(rest, COLUMNS - indent.len(), is_math);
            let (line, after) = rest.split_at(end);
            lines.push(match kind {
                Break::Hidden => format!("{indent}{line}%"),
                Break::Ignored | Break::AtSpace => format!("{indent}{}", line.trim_end()),
            });
            is_math ^= changes_mode(line);
            (indent, rest) = (INDENT, after.trim_start());
        }
        is_math ^= changes_mode(rest);
        lines.push(format!("{indent}{rest}"));
    }
    lines.join("\n")
}

/// A way to end a line, from the worst to the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Break {
    /// A space here would count, so the line ends with `%`.
    Hidden,
    /// A space here does nothing.
    Ignored,
    /// There is a space here already.
    AtSpace,
}

/// The last of the best places to end a line of `width` bytes, which begins in this mode.
fn best_break(text: &str, width: usize, mut is_math: bool) -> (usize, Break) {
    let (mut end, mut best) = (0, None);
    for token in tokens(text) {
        end += token.len();
        is_math ^= token == "$";
        let next = &text[end..];
        let kind = match token {
            " " | r"\;" => Break::AtSpace,
            // TeX drops the spaces at the end of a line, and would leave half of this command.
            r"\ " => Break::Hidden,
            "'" if next.starts_with(['\'', '^']) => Break::Hidden,
            _ if is_math || next.starts_with(' ') => Break::Ignored,
            _ => Break::Hidden,
        };
        if best.is_some() && end + usize::from(kind == Break::Hidden) > width {
            break;
        }
        best = best.max(Some((kind, end)));
    }
    best.map_or((end, Break::Ignored), |(kind, end)| (end, kind))
}

/// Whether the text ends in another mode than it begins in.
fn changes_mode(text: &str) -> bool {
    tokens(text).filter(|&token| token == "$").count() % 2 == 1
}

fn tokens(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let token = first_token(text);
        text = &text[token.len()..];
        (!token.is_empty()).then_some(token)
    })
}

/// A command such as `\land` or `\;`, or one character.
fn first_token(text: &str) -> &str {
    let one = |text: &str| text.chars().next().map_or(0, char::len_utf8);
    let length = match text.strip_prefix('\\') {
        Some(name) => 1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(one(name)),
        None => one(text),
    };
    &text[..length]
}
