//! Statements `{A, B} |- C`, and other lists of formulas.

use std::ops::Range;
use std::rc::Rc;

use super::cursor::split_commas;
use super::{Checked, Cursor, Faults, Host, Kind, Notation, Role, Tree, Use};
use crate::{Sort, Symbol, Token};

/// The most places that are tried for the turnstile.
const MAX_TURNSTILES: usize = 16;

/// `label: A`, or just `A`.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Labelled<H: Host> {
    pub label: Option<H::Word>,
    pub formula: Rc<Notation<H>>,
}

impl<H: Host> Labelled<H> {
    pub(super) fn read(host: &H, trees: &[Tree<H>], end: &H::Place) -> Checked<H, Self> {
        let (label, rest) = split_label(trees);
        Ok(Self { label, formula: Notation::read(host, rest, end, Sort::Formula)? })
    }
}

pub(super) fn split_label<H: Host>(trees: &[Tree<H>]) -> (Option<H::Word>, &[Tree<H>]) {
    match trees {
        [Tree { kind: Kind::Word(label, _), place, .. }, colon, rest @ ..]
            if let Kind::Sign { sign: ':', is_joint: false } = colon.kind =>
        {
            (Some(H::word(label, place)), rest)
        }
        _ => (None, trees),
    }
}

/// `{hyps} |- concl`.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Sequent<H: Host> {
    pub hyps: Vec<Labelled<H>>,
    pub concl: Rc<Notation<H>>,
}

/// How many trees the turnstile at the start of these takes, if there is one.
pub(super) fn turnstile<H: Host>(trees: &[Tree<H>]) -> Option<usize> {
    match trees {
        [bar, dash, ..] if bar.is('|') && dash.is('-') => Some(2),
        [sign, ..] if sign.is('⊢') => Some(1),
        _ => None,
    }
}

impl<H: Host> Sequent<H> {
    /// Parses and checks `trees`. `end` is where to report that something is missing.
    pub fn read(host: &H, trees: &[Tree<H>], end: &H::Place) -> Checked<H, Self> {
        // The bar that ends `|x|` may come before a minus sign, so each place is tried.
        let places = (0..trees.len()).filter_map(|n| Some(n..n + turnstile(&trees[n..])?));
        let mut refusal = None;
        for sign in places.take(MAX_TURNSTILES) {
            match Self::read_sides(host, &trees[..sign.start], &trees[sign.end..], end) {
                Ok(sequent) => return Ok(sequent),
                Err(faults) => refusal = refusal.or(Some(faults)),
            }
        }
        Err(refusal.unwrap_or_else(|| {
            let hyps = trees.first().and_then(|first| first.inside('{'));
            let place = trees.get(usize::from(hyps.is_some())).map_or(end, |tree| &tree.place);
            Faults::at(place, "expected `|-`: a statement is `{A, B} |- C` or `|- C`")
        }))
    }

    /// What is on each side of the turnstile.
    fn read_sides(
        host: &H,
        hyps: &[Tree<H>],
        concl: &[Tree<H>],
        end: &H::Place,
    ) -> Checked<H, Self> {
        let braced = if let [only] = hyps { only.inside('{') } else { None };
        let hyps = split_formulas(host, braced.as_ref().map_or(hyps, Cursor::rest), concl, end);
        let mut faults = Faults::default();
        let hyps = hyps.into_iter().filter_map(|h| faults.keep(Labelled::read(host, h, end)));
        let hyps = hyps.collect();
        match faults.keep(Notation::read(host, concl, end, Sort::Formula)) {
            Some(concl) => faults.finish().map(|()| Self { hyps, concl }),
            None => Err(faults),
        }
    }

    /// The hypotheses, and then the conclusion.
    pub fn formulas(&self) -> impl Iterator<Item = &Rc<Notation<H>>> {
        self.hyps.iter().map(|hyp| &hyp.formula).chain([&self.concl])
    }

    /// The spellings of their binders, from left to right.
    pub(super) fn binders(&self) -> impl Iterator<Item = String> {
        self.formulas().flat_map(|a| a.binders.iter().cloned())
    }

    /// Each occurrence of a free variable, for a statement that declares its own.
    pub fn variables(&self) -> Vec<&Use<H>> {
        self.formulas().flat_map(|a| &a.free).filter(|found| found.is_variable()).collect()
    }

    /// Refuses a statement that cannot declare its own variables.
    pub(super) fn check_variables(&self) -> Checked<H, ()> {
        let is_formula = |u: &&Use<H>| u.role == Role::Operand(Sort::Formula) && u.may_vary;
        if let Some(Use { word, place, .. }) =
            self.formulas().flat_map(|a| &a.free).find(is_formula)
        {
            let advice = match H::IS_RUST {
                true => "for a statement about any formula, write a function that uses `proof!`",
                false => "relate it with `∈` or `=`, or define it",
            };
            let message = format!("`{word}` would be a variable, and so a term: {advice}");
            return Err(Faults::at(place, message));
        }
        match self.variables().into_iter().find(|found| !crate::is_name(&found.word)) {
            Some(found) => Err(Faults::at(&found.place, crate::not_a_name(&found.word))),
            None => Ok(()),
        }
    }
}

/// The formulas in `trees`, with their labels. `conclusion` may show what some words are.
///
/// Only the grammar can tell which commas part them: there is one in `x < y, z > 0`, and none in
/// `P <y, z>` or `forall x, x EQ x`.
pub(super) fn split_formulas<'t, H: Host>(
    host: &H,
    trees: &'t [Tree<H>],
    conclusion: &[Tree<H>],
    end: &H::Place,
) -> Vec<&'t [Tree<H>]> {
    let has_comma = trees.iter().any(|tree| tree.is(','));
    // If the list does not parse, a rougher split lets each formula have its own fault.
    let parsed = has_comma.then(|| split_by_parsing(host, trees, conclusion, end));
    parsed.flatten().unwrap_or_else(|| split_commas(trees))
}

/// What is between two commas.
struct Piece {
    /// The index of the tree after it.
    end: usize,
    /// The index of its first token after any label, and of the token after it.
    tokens: Range<usize>,
}

fn split_by_parsing<'t, H: Host>(
    host: &H,
    trees: &'t [Tree<H>],
    conclusion: &[Tree<H>],
    end: &H::Place,
) -> Option<Vec<&'t [Tree<H>]>> {
    let tokens_of = |trees| host.lex(trees, end, Sort::Formula).ok().map(|(tokens, _)| tokens);
    let (mut tokens, mut pieces, mut start) = (Vec::new(), Vec::new(), 0);
    for written in trees.split(|tree| tree.is(',')) {
        let (label, rest) = split_label(written);
        let first = tokens.len() + if label.is_some() { 2 } else { 0 };
        match rest {
            // A string is a whole formula, whatever commas it has.
            [string] if string.string().is_some() => {
                tokens.extend(tokens_of(&written[..written.len() - 1])?);
                tokens.push((Token::plain(Symbol::False), string.place.clone()));
            }
            _ => tokens.extend(tokens_of(written)?),
        }
        pieces.push(Piece { end: start + written.len(), tokens: first..tokens.len() });
        tokens.push((Token::plain(Symbol::Comma), end.clone()));
        start += written.len() + 1;
    }
    // No formula goes on past a turnstile.
    tokens.last_mut()?.0 = Token::plain(Symbol::Turnstile);
    tokens.extend(tokens_of(conclusion).unwrap_or_default());

    let (mut formulas, mut start, mut pieces) = (Vec::new(), 0, pieces.iter().peekable());
    while let Some(first) = pieces.peek().filter(|_| start < trees.len()) {
        let end = crate::end_of_item(&tokens, first.tokens.start, host).ok()?;
        let last = pieces.find(|piece| piece.tokens.end == end)?;
        formulas.push(&trees[start..last.end]);
        start = last.end + 1;
    }
    Some(formulas)
}
