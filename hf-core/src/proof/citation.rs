//! What can be named in the brackets of `auto(…)` and the other methods.

use super::Theorem;
use crate::derived::Lemma;
use crate::kernel::Thm;
use crate::pseudo::{Function, PseudoTm};
use crate::syntax::{Definition, Name, Nominal, Tm};
use crate::{Error, Result};

/// Something that a method may use.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Citation {
    /// A fact about particular variables.
    Fact(Thm),
    /// A lemma, for all values of its variables other than these.
    Lemma(Lemma, Vec<Name>),
    /// A predicate to unfold.
    Definition(Definition),
    /// A function, whose equations may be used.
    Function(Function),
}

/// A fact, theorem or predicate, or a list of them.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be cited",
    label = "not a fact, theorem or predicate",
    note = "cite a fact's label, a theorem, a predicate to unfold, or a `Thm` or `Lemma`"
)]
pub trait Cite {
    /// Adds this to `citations`, proving it first if need be.
    fn cite(&self, citations: &mut Vec<Citation>) -> Result<()>;
}

impl Citation {
    /// All of `items`, in order.
    pub fn all(items: &[&dyn Cite]) -> Result<Vec<Self>> {
        let mut citations = Vec::new();
        items.iter().try_for_each(|item| item.cite(&mut citations))?;
        Ok(citations)
    }

    /// `lemma(x ::= t, …)`: the lemma with values for the variables that have these spellings.
    pub fn instance(lemma: &dyn Cite, values: &[(&str, Tm)]) -> Result<Self> {
        Self::pseudo_instance(lemma, &Vec::from_iter(values.iter().map(|&(x, t)| (x, t.into()))))
    }

    /// As [`instance`](Self::instance), with pseudo-terms.
    #[doc(hidden)]
    pub fn pseudo_instance(lemma: &dyn Cite, values: &[(&str, PseudoTm)]) -> Result<Self> {
        let Ok([Self::Lemma(lemma, _)]) = <[Self; 1]>::try_from(Self::all(&[lemma])?) else {
            return Err(Error::Refused("only a theorem can be instantiated with `::=`".into()));
        };
        let statement = lemma.implication().concl();
        let mut map = Vec::new();
        for &(spelling, value) in values {
            let x = Name::new(spelling)?;
            if !statement.mentions(x) {
                return Err(Error::Refused(format!("`{x}` is not a variable of `{statement}`")));
            }
            map.push((x, value));
        }
        let fixed: Vec<Name> = map.iter().flat_map(|(_, value)| value.support()).collect();
        // The other variables stay general, so they move out of the way of the values.
        for x in statement.node().names() {
            if map.iter().all(|entry| entry.0 != x) {
                let taken: Vec<PseudoTm> = map.iter().map(|entry| entry.1).collect();
                map.push((x, Name::fresh_for(&taken).into()));
            }
        }
        let lemma = lemma.subst(&map)?;
        Ok(if map.len() == values.len() {
            Self::Fact(lemma.implication().clone())
        } else {
            Self::Lemma(lemma, fixed)
        })
    }
}

macro_rules! cite {
    ($($cited:ty: |$this:ident| $citation:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Cite for $cited {
            fn cite(&self, citations: &mut Vec<Citation>) -> Result<()> {
                let $this = self;
                citations.push($citation);
                Ok(())
            }
        }
    )*};
}
cite! {
    Citation: |citation| citation.clone();
    Thm: |th| Citation::Fact(th.clone());
    Lemma: |lemma| Citation::Lemma(lemma.clone(), Vec::new());
    Theorem: |theorem| Citation::Lemma(theorem.lemma()?.clone(), Vec::new());
    Definition: |p| Citation::Definition(*p);
    Function: |function| Citation::Function(*function);
}

#[diagnostic::do_not_recommend]
impl<T: Cite + ?Sized> Cite for &T {
    fn cite(&self, citations: &mut Vec<Citation>) -> Result<()> {
        T::cite(self, citations)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Cite, E: Clone + Into<Error>> Cite for Result<T, E> {
    fn cite(&self, citations: &mut Vec<Citation>) -> Result<()> {
        self.as_ref().map_err(|error| error.clone().into())?.cite(citations)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Cite> Cite for [T] {
    fn cite(&self, citations: &mut Vec<Citation>) -> Result<()> {
        self.iter().try_for_each(|item| item.cite(citations))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Cite> Cite for Vec<T> {
    fn cite(&self, citations: &mut Vec<Citation>) -> Result<()> {
        self[..].cite(citations)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Cite, const N: usize> Cite for [T; N] {
    fn cite(&self, citations: &mut Vec<Citation>) -> Result<()> {
        self[..].cite(citations)
    }
}
