//! Recursive calls, which apply a stand-in until the function is defined.

use hf_core::pseudo::{Atom, Comprehension, Notation, Package};
use hf_core::support::deep;
use hf_core::syntax::Binder;
use hf_core::{Definition, Error, Fm, Function, Lemma, Name, PseudoTm, Result};

/// Nothing can be proved about it.
struct StandIn;

fn undefined<T>() -> Result<T> {
    Err(Error::Refused("this function is not defined yet".into()))
}

impl Package for StandIn {
    fn total(&self) -> Result<&Lemma> {
        undefined()
    }

    fn unique(&self) -> Result<&Lemma> {
        undefined()
    }

    fn equations(&self) -> Result<&[Lemma]> {
        undefined()
    }

    fn number(&self) -> Result<Option<&Lemma>> {
        undefined()
    }

    fn laws(&self, _: bool) -> Result<Vec<Lemma>> {
        undefined()
    }

    fn notation(&self) -> Notation {
        Notation::Name
    }
}

/// What takes the place of a function with this many arguments, in its own equations.
pub fn stand_in(arity: usize) -> Result<Function> {
    memoised!(fn(usize) -> Function, arity, {
        let params = Vec::from_iter((0..=arity as u64).map(Name::nth));
        let graph = Definition::new(&format!("this_function{{{arity}}}"), &params, Fm::fls())?;
        Ok(Function::new(graph, &StandIn))
    })
}

/// Gives what to put for a call, from its arguments.
pub type Replacement<'a> = &'a dyn Fn(&[PseudoTm]) -> Result<PseudoTm>;

/// `t`, with something else for each call of `own`, within its sets too.
pub fn replaced(t: PseudoTm, own: Function, call: Replacement<'_>) -> Result<PseudoTm> {
    if !t.functions().contains(&own) {
        return Ok(t);
    }
    let inner = |part| deep(|| replaced(part, own, call));
    let Some((shape, args)) = t.as_comprehension() else {
        let t = t.try_map(inner)?;
        return t
            .as_call()
            .filter(|(function, _)| *function == own)
            .map_or(Ok(t), |(_, args)| call(&args));
    };
    let binder = Binder::fresh();
    let (x, bound) = (binder.name(), inner(args[0])?);
    if shape.kind() == Comprehension::Image {
        return PseudoTm::image(x, bound, inner(shape.value(&args, x.into())?)?);
    }
    let atom = |Atom { relation, args }| {
        Atom { relation, args: args.into_iter().map(inner).collect::<Result<_>>()? }.formula()
    };
    let has_call = |a: Fm| a.functions().contains(&own);
    PseudoTm::separation(
        x,
        bound,
        shape.property(&args, x.into())?.try_map_atoms(&has_call, &atom)?,
    )
}
