//! The scripts of an item that a macro has declared.

use hf_core::place::Setting;
use hf_core::proof::{Sequent, Theorem};
use hf_core::script::{Aspect, Run, Table, Value};
use hf_core::{Result, Thm};
use hf_grammar::script::{Definition, OWN, unpack};

use super::{PRINCIPLES, Scripts};

/// The trees as bytes, and the code that fills their tables.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Compiled {
    pub definition: &'static [u8],
    pub fill: fn(&Table<'static>) -> Result<()>,
    /// That of a theorem, or those of the [`obligations`](Scripts::obligations).
    pub proofs: &'static [Written],
    pub obligations: &'static [&'static Theorem],
}

/// A proof.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Written {
    pub script: &'static [u8],
    pub setting: Option<&'static Setting>,
    pub steps: fn(&mut Run) -> Result<Thm>,
}

/// For a definition that names nothing.
pub fn fill_nothing(_: &Table<'static>) -> Result<()> {
    Ok(())
}

// An error may outlive the run that made it, and has the words of the tree. So trees are kept.
impl Scripts for Compiled {
    fn definition(&self) -> Result<&'static Definition> {
        Ok(Box::leak(Box::new(unpack(self.definition))))
    }

    fn table(&self, own: Option<Value<'static>>) -> Result<Table<'static>> {
        let table = Table::new();
        own.into_iter().for_each(|own| table.set(OWN, own));
        (self.fill)(&table).map(|()| table)
    }

    fn prove(&self, aspect: Aspect, statement: &Sequent) -> Result<Thm> {
        let Written { script, setting, steps } =
            self.proofs[usize::from(aspect == Aspect::Determined)];
        let script = Box::leak(Box::new(unpack(script)));
        steps(&mut Run::new(script, statement, true, setting, &PRINCIPLES))
    }

    fn obligations(&self) -> Vec<&'static Theorem> {
        self.obligations.to_vec()
    }
}
