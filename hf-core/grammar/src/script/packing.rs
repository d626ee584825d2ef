//! A script as bytes, which is how a macro puts it in a program.
//!
//! One literal costs the compiler next to nothing. The bytes are read only by the version that wrote
//! them, so they are no stored format, and are not checked.

use std::collections::HashMap;

use super::{
    Action, Citation, Claim, Definition, Local, Predicate, Principle, Proof, Reference, Rule,
    Sequent, Source, Step,
};
use crate::{Ast, Builtin, Code, Comprehension, Id, Named, Node, Operator, Quantifier, deep};

/// A part of a script.
pub trait Packed: Sized {
    #[doc(hidden)]
    fn write(&self, out: &mut Writer);
    #[doc(hidden)]
    fn read(input: &mut Reader<'_>) -> Self;
}

/// The bytes for `value`.
pub fn pack(value: &impl Packed) -> Vec<u8> {
    let mut out = Writer::default();
    value.write(&mut out);
    out.bytes
}

/// What [`pack`] made these bytes of.
pub fn unpack<T: Packed>(bytes: &[u8]) -> T {
    T::read(&mut Reader { bytes, strings: Vec::new() })
}

#[derive(Default)]
pub struct Writer {
    bytes: Vec<u8>,
    /// The number of each string that has been written.
    strings: HashMap<String, usize>,
}

pub struct Reader<'a> {
    bytes: &'a [u8],
    strings: Vec<&'a [u8]>,
}

/// Seven bits to a byte, lowest first. The top bit says that more follow.
impl Packed for u64 {
    fn write(&self, out: &mut Writer) {
        let (low, high) = ((self & 0x7f) as u8, self >> 7);
        out.bytes.push(if high == 0 { low } else { low | 0x80 });
        if high != 0 {
            high.write(out);
        }
    }

    fn read(input: &mut Reader<'_>) -> Self {
        let byte = *input.bytes.split_off_first().expect("a script is whole");
        let high = if byte < 0x80 { 0 } else { Self::read(input) };
        high << 7 | Self::from(byte & 0x7f)
    }
}

/// Types that are written as another.
macro_rules! converted {
    ($($type:ty as $other:ty: $to:expr, $from:expr;)*) => {$(
        impl Packed for $type {
            fn write(&self, out: &mut Writer) {
                let to: fn(Self) -> $other = $to;
                to(*self).write(out);
            }

            fn read(input: &mut Reader<'_>) -> Self {
                let from: fn($other) -> Self = $from;
                from(Packed::read(input))
            }
        }
    )*};
}
converted! {
    usize as u64: |n| n as u64, |n| n as usize;
    u32 as u64: u64::from, |n| n as u32;
    bool as u64: u64::from, |n| n == 1;
    Id as usize: |id| id.0, Id;
}

/// Its number, and the first time its bytes.
impl Packed for String {
    fn write(&self, out: &mut Writer) {
        let new = out.strings.len();
        let number = *out.strings.entry(self.clone()).or_insert(new);
        number.write(out);
        if number == new {
            self.len().write(out);
            out.bytes.extend(self.as_bytes());
        }
    }

    fn read(input: &mut Reader<'_>) -> Self {
        let number = usize::read(input);
        if number == input.strings.len() {
            let length = usize::read(input);
            input.strings.extend(input.bytes.split_off(..length));
        }
        Self::from_utf8_lossy(input.strings[number]).into_owned()
    }
}

impl<T: Packed> Packed for Vec<T> {
    fn write(&self, out: &mut Writer) {
        self.len().write(out);
        deep(|| self.iter().for_each(|item| item.write(out)));
    }

    fn read(input: &mut Reader<'_>) -> Self {
        let mut items = Self::new();
        for _ in 0..usize::read(input) {
            items.push(deep(|| T::read(input)));
        }
        items
    }
}

impl<T: Packed> Packed for Option<T> {
    fn write(&self, out: &mut Writer) {
        self.is_some().write(out);
        self.iter().for_each(|value| value.write(out));
    }

    fn read(input: &mut Reader<'_>) -> Self {
        if bool::read(input) { Some(T::read(input)) } else { None }
    }
}

impl<A: Packed, B: Packed> Packed for (A, B) {
    fn write(&self, out: &mut Writer) {
        self.0.write(out);
        self.1.write(out);
    }

    fn read(input: &mut Reader<'_>) -> Self {
        (A::read(input), B::read(input))
    }
}

impl Packed for () {
    fn write(&self, _: &mut Writer) {}

    fn read(_: &mut Reader<'_>) -> Self {}
}

impl Packed for Ast<(), Reference> {
    fn write(&self, out: &mut Writer) {
        self.nodes.write(out);
        self.root.write(out);
    }

    fn read(input: &mut Reader<'_>) -> Self {
        Self::of_nodes(Packed::read(input), Packed::read(input))
    }
}

/// Each field in turn.
macro_rules! structs {
    ($($type:ty { $($field:ident),* })*) => {$(
        impl Packed for $type {
            fn write(&self, out: &mut Writer) {
                $(self.$field.write(out);)*
            }

            fn read(input: &mut Reader<'_>) -> Self {
                Self { $($field: Packed::read(input)),* }
            }
        }
    )*};
}
structs! {
    Sequent { hyps, concl }
    Predicate { args, params, sequence, sequence_args, rules }
    Rule { name, variables, sequent }
    Proof { labels, binders, steps }
    Local { spelling, entry }
    Step { source, action }
    Source { file, line, text, column }
    Claim { formula, binders, steps }
    Citation { text, entry, values }
}

/// The number of the variant, and then each field.
macro_rules! enums {
    ($($type:ty { $($variant:ident $(($($field:ident),*))?),* $(,)? })*) => {$(
        const _: () = {
            enum Tag { $($variant),* }

            impl Packed for $type {
                fn write(&self, out: &mut Writer) {
                    match self {
                        $(Self::$variant $(($($field),*))? => {
                            (Tag::$variant as usize).write(out);
                            $($($field.write(out);)*)?
                        })*
                    }
                }

                fn read(input: &mut Reader<'_>) -> Self {
                    match [$(Tag::$variant),*][usize::read(input)] {
                        $(Tag::$variant => {
                            $($(let $field = Packed::read(input);)*)?
                            Self::$variant $(($($field),*))?
                        })*
                    }
                }
            }
        };
    )*};
}
enums! {
    Reference { Entry(a), Bound(a), Spelt(a), List(a), Braces(a) }
    Definition {
        Abbreviation(a, b), Predicate(a), Term(a, b), Equations(a, b), Description(a, b, c),
        Statement(a),
    }
    Action {
        Fix(a), Assume(a, b), Let(a, b), Pass, Have(a, b), Note(a), Obtain(a, b, c), Suffices(a),
        Witness(a), Unfold(a), Simplify(a, b), Using(a), Show(a), Link(a, b, c), Chain(a), Conclude,
        Method(a, b, c, d), Hole(a), Code(a), Alternative(a, b), Exhaust(a), Case(a, b), Join,
        Split(a), Named(a, b, c), Rest(a), Gather,
    }
    Principle { Sets(a, b), Membership(a, b), Ordinals(a, b), Rules(a, b), Inversion(a) }
    Node<Reference> {
        Word(a), Rust(a), Numeral(a), Var(a), Builtin(a, b), Apply(a, b), Quantified(a, b, c, d),
        Pseudo(a, b), Subst(a, b),
    }
    Quantifier { Ex, All, Unique, Set(a) }
    Comprehension { Separation, Image }
    Builtin {
        Zero, Eats, Succ, Pair, OrdOf, Tuple, Code(a), Quot, Operator(a), Named(a), Ordinal, Fls, Mem,
        Eq, Subs, Neq, Neg, Disj, Conj, Imp, Iff,
    }
    Operator { Add, Monus, Mul, Exp, Union, Inter, Diff, Product, BigUnion, Pow }
    Named { Div, Mod, Factorial, Card, DividesP }
    Code { Mem, Eats, Eq, Disj, Neg, Ex, Ind }
}
