//! An item that has been read and linked, in the form that every kind of item has.

use super::{Header, Host, Script, Shape};
use crate::script::{Definition, Proof};

/// A definition or a theorem, with all that it declares.
pub struct Item<H: Host> {
    /// What it says, unless that has a fault.
    pub definition: Option<Script<H, Definition>>,
    /// The item itself comes first.
    pub declared: Vec<Declared<H>>,
}

/// A name that an item declares.
pub struct Declared<H: Host> {
    /// The name.
    pub name: H::Word,
    /// What is written before it, or else a doc comment for it.
    pub prefix: Result<H::Prefix, String>,
    /// What it is to the item.
    pub aspect: Aspect,
    /// How it is used.
    pub shape: Shape,
    /// Its statement or definition, for documentation.
    pub text: String,
    /// The item as it is written, from its name on, if this is the item and may have a proof.
    pub source: String,
    /// The spellings of its bound variables, from left to right.
    pub binders: Vec<String>,
    /// Its proof, if one is written and has no fault.
    pub proof: Option<Script<H, Proof>>,
}

/// What a name is to the item that declares it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    /// The abbreviation, predicate, function or theorem itself.
    Itself,
    /// The sequence form of a predicate.
    Sequence,
    /// Its nth rule.
    Rule(usize),
    /// Its case rule.
    Cases,
    /// The nth equation of a function. The one after the last gives the value where they say
    /// nothing.
    Equation(usize),
    /// That something satisfies its formula, which the user proves.
    Exists,
    /// That no two things do, likewise.
    Determined,
    /// That its graph always has a value.
    Total,
    /// That it has only one.
    Unique,
}

impl<H: Host> Declared<H> {
    /// What has this header.
    pub(super) fn written(header: &Header<H>, aspect: Aspect, shape: Shape, text: &str) -> Self {
        let Header { prefix, name, source } = header;
        let derived = Self::derived(name.clone(), aspect, String::new(), text.to_owned());
        Self { prefix: Ok(prefix.clone()), shape, source: source.clone(), ..derived }
    }

    /// A theorem that comes with an item, and is not written.
    pub(super) fn derived(name: H::Word, aspect: Aspect, doc: String, text: String) -> Self {
        let (prefix, shape, source, binders) =
            (Err(doc), Shape::Theorem, String::new(), Vec::new());
        Self { name, prefix, aspect, shape, text, source, binders, proof: None }
    }
}
