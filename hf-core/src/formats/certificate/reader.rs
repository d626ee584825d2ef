//! From records to theorems, by the kernel's rules.

use std::io::{BufRead, Bytes};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use rustc_hash::FxHashSet;

use super::format::{GIVEN_NAMES, LENGTH_LIMIT, MAGIC, NUMBER_LIMIT, Tag, VERSION};
use super::limits::{Exceeded, Limits, Meter};
use super::{CertificateError, Result};
use crate::kernel::{Axiom, Thm};
use crate::notation::catalog::{self, Meaning};
use crate::syntax::{Binder, Definition, Fm, Name, Node, Shape, Sort, Tm};
use crate::trusted::intern::lock;
use crate::{Error, proof, registry};
use hf_grammar::is_reserved;

pub(super) fn read(input: impl BufRead, limits: Limits) -> Result<Vec<(String, Thm)>> {
    let mut input = Input { bytes: input.bytes(), offset: 0 };
    input.header()?;
    let names: Vec<Name> = (0..GIVEN_NAMES).map(Name::nth).collect();
    let mut tables = Tables { spelt: names.iter().copied().collect(), names, ..Tables::default() };
    let (mut operands, mut meter) = (Vec::new(), Meter::new(limits));
    loop {
        let offset = input.offset;
        let (tag, text) = input.record(&mut operands)?;
        let invalid =
            |error: Error| CertificateError::Invalid { offset, reason: error.to_string() };
        let too_large = |Exceeded(limit)| CertificateError::TooLarge { offset, limit };
        tables.pay(&mut meter, tag, &operands, &text).map_err(too_large)?;
        tables.apply(tag, &operands, text).map_err(invalid)?;
        if tag == Tag::End {
            return Ok(tables.theorems);
        }
    }
}

struct Input<R> {
    bytes: Bytes<R>,
    offset: u64,
}

impl<R: BufRead> Input<R> {
    fn header(&mut self) -> Result<()> {
        for &expected in MAGIC {
            if self.byte()? != expected {
                return Err(self.unreadable("it does not begin with `HFCERT`"));
            }
        }
        match self.byte()? {
            VERSION => Ok(()),
            other => Err(self.unreadable(format!("its format is version {other}, not {VERSION}"))),
        }
    }

    /// Lists grow as their items arrive, so a false length reserves nothing.
    fn record(&mut self, operands: &mut Vec<usize>) -> Result<(Tag, String)> {
        let tag = Tag::from_byte(self.byte()?).ok_or_else(|| self.unreadable("unknown tag"))?;
        let layout = tag.layout();
        operands.clear();
        for _ in layout.fixed {
            operands.push(self.number(NUMBER_LIMIT)?);
        }
        let items = if layout.item.is_empty() { 0 } else { self.number(LENGTH_LIMIT)? };
        for _ in 0..items * layout.item.len() {
            operands.push(self.number(NUMBER_LIMIT)?);
        }
        let length = if layout.has_text { self.number(LENGTH_LIMIT)? } else { 0 };
        let text = (0..length).map(|_| self.byte()).collect::<Result<_>>()?;
        let text = String::from_utf8(text).map_err(|_| self.unreadable("the text is not UTF-8"))?;
        if tag == Tag::End && self.bytes.next().is_some() {
            return Err(self.unreadable("there are bytes after the end"));
        }
        Ok((tag, text))
    }

    fn number(&mut self, limit: usize) -> Result<usize> {
        let mut value = 0_u64;
        for place in 0..5 {
            let byte = self.byte()?;
            value |= u64::from(byte & 0x7f) << (7 * place);
            match byte {
                0x80.. => {}
                _ if value < limit as u64 => return Ok(value as usize),
                _ => break,
            }
        }
        Err(self.unreadable(format!("a number or length is not below {limit}")))
    }

    fn byte(&mut self) -> Result<u8> {
        let byte = self.bytes.next().ok_or_else(|| self.unreadable("the file is cut short"))??;
        self.offset += 1;
        Ok(byte)
    }

    fn unreadable(&self, reason: impl Into<String>) -> CertificateError {
        CertificateError::Unreadable { offset: self.offset, reason: reason.into() }
    }
}

#[derive(Default)]
struct Tables {
    names: Vec<Name>,
    spelt: FxHashSet<Name>,
    nodes: Vec<Node>,
    definitions: Vec<Definition>,
    defined: FxHashSet<Definition>,
    lines: Vec<Thm>,
    theorems: Vec<(String, Thm)>,
}

fn require(holds: bool, condition: &str) -> crate::Result<()> {
    if holds { Ok(()) } else { Err(Error::Refused(condition.into())) }
}

fn earlier<T>(entry: Option<T>) -> crate::Result<T> {
    entry.ok_or_else(|| Error::Refused("an operand must refer to an earlier record".into()))
}

fn back<T>(table: &[T], distance: usize) -> crate::Result<&T> {
    earlier(table.len().checked_sub(distance).and_then(|place| table.get(place)))
}

fn each<T>(operands: &[usize], f: impl Fn(usize) -> crate::Result<T>) -> crate::Result<Vec<T>> {
    operands.iter().copied().map(f).collect()
}

impl Tables {
    /// Pays for a record before it is applied. A wrong operand costs nothing, and is refused then.
    fn pay(
        &self,
        meter: &mut Meter,
        tag: Tag,
        operands: &[usize],
        text: &str,
    ) -> std::result::Result<(), Exceeded> {
        /// The induction axiom has this many copies of its formula to substitute in or to bind.
        const INDUCTION_COPIES: usize = 12;
        let line = |n: usize| back(&self.lines, operands[n]).ok();
        let formula = || self.formula(operands[0]).ok();
        let hyps = |n: usize| line(n).map_or(0, |th| th.hyps().len());
        let items = match tag {
            Tag::Mp => hyps(0) + hyps(1),
            Tag::Discharge | Tag::Subst | Tag::Theorem => hyps(0),
            _ => 0,
        };
        meter.keep(operands.len() + text.len() + items)?;
        match tag {
            Tag::Definition if let Some(body) = formula() => {
                meter.work(registry::definitions(text).len())?;
                meter.inspect(body)
            }
            Tag::Quote if let Some(a) = formula() => meter.quote(a.node()),
            Tag::Exists if let Some(th) = line(0) => {
                meter.substitute(th, 1)?;
                meter.rebind(th.concl().node(), 1)
            }
            Tag::Subst if let Some(th) = line(0) => meter.substitute(th, operands.len() / 2),
            Tag::Unfold | Tag::Fold if let Some((p, args)) = formula().and_then(Fm::as_pred) => {
                meter.work(args.len())?;
                meter.rebind(p.body().node(), 1)
            }
            Tag::Special if let Some(body) = formula().and_then(Fm::as_ex) => {
                meter.rebind(body.node(), 1)
            }
            Tag::Induction if let Some(a) = formula() => meter.rebind(a.node(), INDUCTION_COPIES),
            _ => Ok(()),
        }
    }

    /// There are as many operands as the tag's layout says.
    fn apply(&mut self, tag: Tag, operands: &[usize], text: String) -> crate::Result<()> {
        match tag {
            Tag::End => require(!self.theorems.is_empty(), "there must be a theorem")?,
            Tag::Name if text.is_empty() => {
                self.names.push(anonymous(self.names.len() - self.spelt.len()));
            }
            Tag::Name => {
                let x = Name::new(&text)?;
                require(self.spelt.insert(x), "a name must be new")?;
                self.names.push(x);
            }
            Tag::Definition => {
                let params = each(&operands[1..], |n| self.name(n))?;
                let p = self.define(text, &params, self.formula(operands[0])?)?;
                self.defined.insert(p);
                self.definitions.push(p);
            }
            Tag::Theorem => {
                Name::new(&text)?;
                let th = back(&self.lines, operands[0])?;
                let hyps = FxHashSet::from_iter(each(&operands[2..], |n| self.formula(n))?);
                let is_stated = th.concl() == self.formula(operands[1])?
                    && hyps == th.hyps().iter().copied().collect();
                require(is_stated, "the line proves something else")?;
                self.theorems.push((text, th.clone()));
            }
            _ => match self.syntax(tag, operands)? {
                Some(node) => self.nodes.push(node),
                None => self.lines.push(self.rule(tag, operands)?),
            },
        }
        Ok(())
    }

    /// The node that a record gives, if it is one of those that do.
    fn syntax(&self, tag: Tag, operands: &[usize]) -> crate::Result<Option<Node>> {
        let term = |n: usize| self.node(operands[n], Sort::Term);
        let formula = |n: usize| self.node(operands[n], Sort::Formula);
        Ok(Some(Node::new(match tag {
            Tag::Zero => Shape::Zero,
            Tag::Var => Shape::Var(self.name(operands[0])?),
            Tag::Ind => Shape::Ind(operands[0] as u32),
            Tag::Eats => Shape::Eats(term(0)?, term(1)?),
            Tag::Mem => Shape::Mem(term(0)?, term(1)?),
            Tag::Eq => Shape::Eq(term(0)?, term(1)?),
            Tag::Disj => Shape::Disj(formula(0)?, formula(1)?),
            Tag::Neg => Shape::Neg(formula(0)?),
            Tag::Ex => Shape::Ex(formula(0)?),
            Tag::Pred => {
                let args = each(&operands[1..], |n| self.node(n, Sort::Term))?;
                let p = *earlier(self.definitions.get(operands[0]))?;
                p.check_arity(args.len())?;
                return Ok(Some(Node::apply(p, args)));
            }
            Tag::Quote => return Ok(Some(self.formula(operands[0])?.node().quot()?.node())),
            _ => return Ok(None),
        })))
    }

    fn rule(&self, tag: Tag, operands: &[usize]) -> crate::Result<Thm> {
        let line = |n: usize| back(&self.lines, operands[n]);
        let formula = |n: usize| self.formula(operands[n]);
        let name = |n: usize| self.name(operands[n]);
        let axiom = match tag {
            Tag::Assume => return Ok(Thm::assume(formula(0)?)),
            Tag::Mp => return Ok(line(0)?.mp(line(1)?)?),
            Tag::Exists => return Ok(line(0)?.exists(name(1)?)?),
            Tag::Discharge => return Ok(line(0)?.discharge(formula(1)?)),
            Tag::Subst => {
                let entry = |pair: &[usize]| Ok((self.name(pair[0])?, self.term(pair[1])?));
                let map = operands[1..].chunks(2).map(entry).collect::<crate::Result<Vec<_>>>()?;
                return Ok(line(0)?.subst(&map));
            }
            Tag::Unfold => return Ok(Thm::unfolding(formula(0)?)?),
            Tag::Fold => return Ok(Thm::folding(formula(0)?)?),
            Tag::Ident => Axiom::Ident(formula(0)?),
            Tag::DisjI1 => Axiom::DisjI1(formula(0)?, formula(1)?),
            Tag::DisjCont => Axiom::DisjCont(formula(0)?),
            Tag::DisjAssoc => Axiom::DisjAssoc(formula(0)?, formula(1)?, formula(2)?),
            Tag::DisjConj => Axiom::DisjConj(formula(0)?, formula(1)?, formula(2)?),
            Tag::Refl => Axiom::Refl,
            Tag::EqCong => Axiom::EqCong,
            Tag::MemCong => Axiom::MemCong,
            Tag::EatsCong => Axiom::EatsCong,
            Tag::Special => Axiom::Special(formula(0)?, self.term(operands[1])?),
            Tag::Hf1 => Axiom::Hf1,
            Tag::Hf2 => Axiom::Hf2,
            Tag::Induction => Axiom::Induction(formula(0)?, name(1)?, name(2)?),
            _ => unreachable!("`apply` and `syntax` take every other tag"),
        };
        Ok(Thm::axiom(axiom)?)
    }

    /// The program's own definition if it has this one, and no earlier record has claimed it.
    fn define(&self, mut spelling: String, params: &[Name], body: Fm) -> crate::Result<Definition> {
        // The format reserves no word, though the notation does.
        let word = spelling.find('{').unwrap_or(spelling.len());
        if Name::is_spelling(&spelling[..word]) && is_reserved(&spelling[..word]) {
            spelling.insert(word, '_');
        }
        let known = || {
            catalog::meanings(&spelling).into_iter().find_map(|meaning| match meaning {
                Ok(Meaning::Predicate(p)) if (p.params(), p.body()) == (params, body) => {
                    (!self.defined.contains(&p)).then_some(p)
                }
                _ => None,
            })
        };
        let after_waking = || {
            wake_declarations();
            known()
        };
        match known().or_else(after_waking) {
            Some(p) => Ok(p),
            None => Ok(Definition::new(&spelling, params, body)?),
        }
    }

    fn name(&self, place: usize) -> crate::Result<Name> {
        earlier(self.names.get(place).copied())
    }

    fn node(&self, distance: usize, sort: Sort) -> crate::Result<Node> {
        let node = *back(&self.nodes, distance)?;
        require(node.sort() == sort, "a term and a formula are confused").map(|()| node)
    }

    fn term(&self, distance: usize) -> crate::Result<Tm> {
        closed(self.node(distance, Sort::Term)?.to_tm())
    }

    fn formula(&self, distance: usize) -> crate::Result<Fm> {
        closed(self.node(distance, Sort::Formula)?.to_fm())
    }
}

fn closed<T>(checked: Option<T>) -> crate::Result<T> {
    checked.ok_or_else(|| Error::Refused("an index is loose".into()))
}

/// The nth name with no spelling. The loans never end, since a loaded theorem may have one free.
fn anonymous(n: usize) -> Name {
    static LOANS: Mutex<Vec<Binder>> = Mutex::new(Vec::new());
    let mut loans = lock(&LOANS);
    while loans.len() <= n {
        loans.push(Binder::fresh());
    }
    loans[n].name()
}

/// A member of a family of predicates is made on first use. This makes those that the program's
/// declarations and statements use, so that loading does not make a rival to one of them.
fn wake_declarations() {
    static IS_DONE: AtomicBool = AtomicBool::new(false);
    if !IS_DONE.load(Ordering::Acquire) {
        // One that fails will say so to whoever uses it.
        catalog::declarations().iter().for_each(|d| drop(d.resolve()));
        proof::theorems().iter().for_each(|theorem| drop(theorem.statement()));
        IS_DONE.store(true, Ordering::Release);
    }
}
