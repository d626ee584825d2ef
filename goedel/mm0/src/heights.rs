//! Naming bound variables.
//!
//! A quantifier binds the variable `vk`, where k is one more than the greatest in its body. So
//! formulas that are the same to the kernel are the same in MM0, and substitution renames nothing.

use hf_core::parts::{Part, View};
use hf_core::support::deep;
use rustc_hash::FxHashMap;

use crate::error::{Cause, Result};
use crate::machine::{MOST_VARIABLES, Variable};

#[derive(Default)]
pub struct Heights(FxHashMap<Part, u8>);

impl Heights {
    /// The variable of a quantifier with this body.
    pub fn binder(&mut self, body: Part) -> Result<Variable> {
        match self.height(body)? {
            height if usize::from(height) == MOST_VARIABLES => Err(Cause::Variables.into()),
            height => Ok(Variable(height + 1)),
        }
    }

    fn height(&mut self, a: Part) -> Result<u8> {
        if let Some(&known) = self.0.get(&a) {
            return Ok(known);
        }
        let height = deep(|| match a.view() {
            View::Imp(b, c) | View::Or(b, c) => Ok(self.height(b)?.max(self.height(c)?)),
            View::Neg(b) => self.height(b),
            View::Ex(body) => self.binder(body).map(|x| x.0),
            _ => Ok(0),
        })?;
        self.0.insert(a, height);
        Ok(height)
    }
}
