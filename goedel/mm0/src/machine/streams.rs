//! The commands that state and prove a declaration, within the limits of `mm0-c`.
//!
//! The checker has a stack and a heap. What is used twice is saved on the heap the first time.

use hf_core::support::deep;

use super::arena::MOST_VARIABLES;
use super::proofs::{Conversion, Proofs, Reason, Step};
use super::{Arena, Expr, Head, Proof};
use crate::error::{Cause, Result};

const HEAP: u32 = 65_536;
const STACK: usize = 65_536;
const STORE_BYTES: usize = 1 << 26;
pub const UNIFY_STACK: usize = 256;
const HYPOTHESES: usize = 256;

/// The commands of `mmb.md`, less `Sorry`.
#[derive(Clone, Copy)]
enum Command {
    End = 0x00,
    Term = 0x10,
    TermSave = 0x11,
    Ref = 0x12,
    Dummy = 0x13,
    Thm = 0x14,
    ThmSave = 0x15,
    Hyp = 0x16,
    Conv = 0x17,
    Refl = 0x18,
    Symm = 0x19,
    Cong = 0x1A,
    Unfold = 0x1B,
    ConvCut = 0x1C,
    ConvSave = 0x1E,
    Save = 0x1F,
    UnifyTerm = 0x30,
    UnifyTermSave = 0x31,
    UnifyRef = 0x32,
    UnifyDummy = 0x33,
    UnifyHyp = 0x36,
}

pub struct Streams {
    /// Takes the statement apart.
    pub unify: Vec<u8>,
    /// Builds it, and proves it.
    pub proof: Vec<u8>,
}

pub fn of_definition(arena: &Arena, body: Expr) -> Result<Streams> {
    of_assertion(arena, &[body], None)
}

/// The statement is the hypotheses, and then the conclusion.
pub fn of_assertion(arena: &Arena, statement: &[Expr], proof: Option<Proof>) -> Result<Streams> {
    if statement.len() > HYPOTHESES + 1 {
        return Err(Cause::Arguments.into());
    }
    let mut unify = Stream::new(arena, statement.iter().copied());
    for (n, &e) in statement.iter().rev().enumerate() {
        if n > 0 {
            unify.put(Command::UnifyHyp, 0);
        }
        unify.take_apart(e, 0)?;
    }
    Ok(Streams { unify: unify.finish(), proof: ProofStream::write(arena, statement, proof)? })
}

/// Where things of one kind are on the heap, by their place in the arena.
struct Slots {
    uses: Vec<u32>,
    slots: Vec<Option<u32>>,
}

impl Slots {
    fn new(uses: Vec<u32>) -> Self {
        Self { slots: vec![None; uses.len()], uses }
    }
}

struct Stream<'a> {
    arena: &'a Arena,
    bytes: Vec<u8>,
    heap: u32,
    store: usize,
    variables: usize,
    expressions: Slots,
}

impl<'a> Stream<'a> {
    fn new(arena: &'a Arena, roots: impl IntoIterator<Item = Expr>) -> Self {
        let (mut expressions, mut heap) = (Slots::new(arena.uses(roots)), 0);
        for parameter in arena.parameters() {
            expressions.slots[parameter.index()] = Some(heap);
            heap += 1;
        }
        let variables = arena.declared().iter().count();
        Self { arena, bytes: Vec::new(), heap, store: 0, variables, expressions }
    }

    /// The top two bits say how many bytes the number takes.
    fn put(&mut self, command: Command, number: u32) {
        let (size, length) = match number {
            0 => (0x00, 0),
            1..=0xFF => (0x40, 1),
            0x100..=0xFFFF => (0x80, 2),
            _ => (0xC0, 4),
        };
        self.bytes.push(command as u8 | size);
        self.bytes.extend(&number.to_le_bytes()[..length]);
    }

    fn finish(mut self) -> Vec<u8> {
        self.put(Command::End, 0);
        self.bytes
    }

    fn new_slot(&mut self) -> Result<Option<u32>> {
        self.heap += 1;
        if self.heap > HEAP { Err(Cause::Size.into()) } else { Ok(Some(self.heap - 1)) }
    }

    fn dummy(&mut self, command: Command, e: Expr) -> Result<()> {
        self.variables += 1;
        if self.variables > MOST_VARIABLES {
            return Err(Cause::Variables.into());
        }
        self.put(command, 0);
        self.expressions.slots[e.index()] = self.new_slot()?;
        Ok(())
    }

    /// Writes the first command, or the second if `e` will be needed again.
    fn constructor(&mut self, [once, saving]: [Command; 2], id: u32, e: Expr) -> Result<()> {
        let is_shared = self.expressions.uses[e.index()] > 1;
        self.put(if is_shared { saving } else { once }, id);
        if is_shared {
            self.expressions.slots[e.index()] = self.new_slot()?;
        }
        Ok(())
    }

    fn take_apart(&mut self, e: Expr, waiting: usize) -> Result<()> {
        let args = self.arena.args(e);
        match (self.expressions.slots[e.index()], self.arena.head(e)) {
            (Some(slot), _) => self.put(Command::UnifyRef, slot),
            _ if waiting + args.len() > UNIFY_STACK => return Err(Cause::Depth.into()),
            (_, Head::Term(id)) => {
                self.constructor([Command::UnifyTerm, Command::UnifyTermSave], id.0, e)?;
                for (n, &arg) in args.iter().enumerate() {
                    deep(|| self.take_apart(arg, waiting + args.len() - 1 - n))?;
                }
            }
            _ => self.dummy(Command::UnifyDummy, e)?,
        }
        Ok(())
    }

    /// Here and below, `below` is how much is on the stack already.
    fn build(&mut self, e: Expr, below: usize) -> Result<()> {
        let args = self.arena.args(e);
        match (self.expressions.slots[e.index()], self.arena.head(e)) {
            _ if below >= STACK || self.store > STORE_BYTES / 2 => return Err(Cause::Size.into()),
            (Some(slot), _) => self.put(Command::Ref, slot),
            (_, Head::Term(id)) => {
                for (n, &arg) in args.iter().enumerate() {
                    deep(|| self.build(arg, below + n))?;
                }
                self.store += 16 + 4 * args.len();
                self.constructor([Command::Term, Command::TermSave], id.0, e)?;
            }
            _ => self.dummy(Command::Dummy, e)?,
        }
        Ok(())
    }
}

struct ProofStream<'a> {
    out: Stream<'a>,
    hypotheses: Vec<Option<u32>>,
    proofs: Slots,
    conversions: Slots,
}

impl<'a> ProofStream<'a> {
    fn write(arena: &'a Arena, statement: &[Expr], proof: Option<Proof>) -> Result<Vec<u8>> {
        let (hypotheses, conclusion) = statement.split_at(statement.len() - 1);
        let built = if proof.is_some() { hypotheses } else { statement };
        let mut this = Self::new(arena, built.to_vec(), proof);
        for &hypothesis in hypotheses {
            this.out.build(hypothesis, 0)?;
            this.out.put(Command::Hyp, 0);
            this.hypotheses.push(this.out.new_slot()?);
        }
        match proof {
            Some(proof) => this.prove(proof, 0)?,
            None => this.out.build(conclusion[0], 0)?,
        }
        Ok(this.out.finish())
    }

    /// Counts the uses of everything that `proof` needs, from the last step to the first.
    fn new(arena: &'a Arena, mut expressions: Vec<Expr>, proof: Option<Proof>) -> Self {
        let Proofs { steps, reasons, .. } = &arena.proofs;
        let (mut proofs, mut conversions) = (vec![0; steps.len()], vec![0; reasons.len()]);
        proof.into_iter().for_each(|root| proofs[root.0] += 1);
        for (n, (step, claim)) in steps.iter().enumerate().rev() {
            match step {
                _ if proofs[n] == 0 => {}
                Step::Hypothesis(_) => {}
                Step::Apply(_, args, premises) => {
                    expressions.extend(args.iter().chain([claim]));
                    premises.iter().for_each(|premise| proofs[premise.0] += 1);
                }
                Step::Convert(premise, conversion) => {
                    expressions.push(*claim);
                    proofs[premise.0] += 1;
                    conversions[conversion.0] += 1;
                }
            }
        }
        for (n, reason) in reasons.iter().enumerate().rev() {
            match reason {
                _ if conversions[n] == 0 => {}
                Reason::Same => {}
                Reason::Parts(parts) => parts.iter().for_each(|part| conversions[part.0] += 1),
                Reason::Reverse(next) => conversions[next.0] += 1,
                Reason::Unfold(body, next) => {
                    expressions.push(*body);
                    conversions[next.0] += 1;
                }
            }
        }
        let (proofs, conversions) = (Slots::new(proofs), Slots::new(conversions));
        Self { out: Stream::new(arena, expressions), hypotheses: Vec::new(), proofs, conversions }
    }

    fn prove(&mut self, proof: Proof, below: usize) -> Result<()> {
        let (step, claim) = &self.out.arena.proofs.steps[proof.0];
        let is_shared = self.proofs.uses[proof.0] > 1;
        let slot = if let Step::Hypothesis(n) = step {
            self.hypotheses[*n]
        } else {
            self.proofs.slots[proof.0]
        };
        match step {
            _ if let Some(slot) = slot => {
                self.out.put(Command::Ref, slot);
                return Ok(());
            }
            Step::Hypothesis(_) => return Err(Cause::Fault("a hypothesis is missing").into()),
            Step::Apply(theorem, args, premises) => {
                for (n, &premise) in premises.iter().enumerate() {
                    deep(|| self.prove(premise, below + n))?;
                }
                for (n, &e) in args.iter().chain([claim]).enumerate() {
                    self.out.build(e, below + premises.len() + n)?;
                }
                self.out.put(if is_shared { Command::ThmSave } else { Command::Thm }, theorem.0);
            }
            Step::Convert(premise, conversion) => {
                self.out.build(*claim, below)?;
                deep(|| self.prove(*premise, below + 1))?;
                self.out.put(Command::Conv, 0);
                self.equate(*conversion, below + 3)?;
                if is_shared {
                    self.out.put(Command::Save, 0);
                }
            }
        }
        if is_shared {
            self.proofs.slots[proof.0] = self.out.new_slot()?;
        }
        Ok(())
    }

    /// Meets the obligation at the top of the stack, which takes two places there.
    fn equate(&mut self, conversion: Conversion, below: usize) -> Result<()> {
        let reason = &self.out.arena.proofs.reasons[conversion.0];
        if let Some(slot) = self.conversions.slots[conversion.0] {
            self.out.put(Command::Ref, slot);
            return Ok(());
        }
        let is_shared = self.conversions.uses[conversion.0] > 1 && !matches!(reason, Reason::Same);
        let below = below + 2 * usize::from(is_shared);
        if is_shared {
            self.out.put(Command::ConvCut, 0);
        }
        match reason {
            _ if below >= STACK => return Err(Cause::Size.into()),
            Reason::Same => self.out.put(Command::Refl, 0),
            Reason::Parts(parts) => {
                self.out.put(Command::Cong, 0);
                for (n, &part) in parts.iter().enumerate() {
                    deep(|| self.equate(part, below + 2 * (parts.len() - 1 - n)))?;
                }
            }
            Reason::Unfold(body, next) => {
                self.out.build(*body, below)?;
                self.out.put(Command::Unfold, 0);
                deep(|| self.equate(*next, below))?;
            }
            Reason::Reverse(next) => {
                self.out.put(Command::Symm, 0);
                self.equate(*next, below)?;
            }
        }
        if is_shared {
            self.out.put(Command::ConvSave, 0);
            self.conversions.slots[conversion.0] = self.out.new_slot()?;
        }
        Ok(())
    }
}
