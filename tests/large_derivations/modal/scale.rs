//! Large problems that are easy take steps in proportion to their size.

use goedel::modal::{Decision, Modal, Prover};
use goedel::prelude::*;

const SIZE: u64 = 2000;
const STEPS_FOR_EACH: u64 = 400;

fn atom(letter: char, n: u64) -> Modal {
    Modal::atom(Name::new(&format!("{letter}{n}")).unwrap())
}

fn under(a: Modal) -> Modal {
    (0..SIZE).fold(a, |a, _| a.boxed())
}

fn loeb(p: Modal, _: Modal) -> Modal {
    modal!([]([]{p} -> {p}) -> []{p})
}

/// The instances at `pₙ` and `qₙ`.
fn instances(scheme: fn(Modal, Modal) -> Modal) -> impl DoubleEndedIterator<Item = Modal> {
    (0..SIZE).map(move |n| scheme(atom('p', n), atom('q', n)))
}

fn all(scheme: fn(Modal, Modal) -> Modal) -> Modal {
    instances(scheme).rev().reduce(|rest, a| a.and(rest)).unwrap()
}

#[test]
fn the_search_is_linear() {
    let link = |n| atom('p', n).imp(atom('p', n + 1)).boxed();
    let chain = (0..SIZE).map(link).reduce(Modal::and).unwrap();
    let families = [
        ("deep", under(modal!(p & q)).imp(under(modal!(p)))),
        ("iterated", modal!([]p -> {under(modal!(p))})),
        ("necessitated", under(loeb(modal!(p), modal!(q)))),
        ("diamonds", (0..SIZE).fold(modal!(p), |a, _| a.possibly()).imp(modal!(<>p))),
        ("Löb", all(loeb)),
        ("Löb, leftward", instances(loeb).reduce(Modal::and).unwrap()),
        ("Löb, boxed", all(loeb).boxed()),
        ("K", all(|p, q| modal!([]({p} -> {q}) -> []{p} -> []{q}))),
        ("iff", all(|p, q| modal!([]({p} & {q}) <-> []{p} & []{q}))),
        ("gathered", all(|p, _| p.boxed()).imp(all(|p, _| p).boxed())),
        ("scattered", all(|p, _| p).boxed().imp(all(|p, _| p.boxed()))),
        ("chained", chain.imp(atom('p', 0).boxed().imp(atom('p', SIZE).boxed()))),
        ("idle worlds", all(|_, q| q.possibly()).imp(all(loeb))),
        ("a world each", all(|p, q| modal!(<>{q} -> {loeb(p, q)}))),
        ("idle choices", all(|p, q| p.or(q)).imp(all(loeb))),
        ("idle choices after", all(loeb).or(all(|p, q| p.or(q)).negated())),
    ];
    for (name, a) in families {
        let decision = Prover::new().budget(STEPS_FOR_EACH * SIZE).decide(a);
        assert!(matches!(decision, Ok(Decision::Valid(_))), "{name}: {:?}", decision.err());
    }
}
