//! Reading a proof back with `mm0b_parser`, which has no code of ours.

use mm0b_parser::{BareMmbFile, NumdStmtCmd, ProofCmd, ProofIter, UnifyCmd, UnifyIter};

/// The keyword of each declaration in a specification.
pub fn declarations(specification: &str) -> Vec<&str> {
    let code = specification.lines().filter(|line| !line.starts_with(['-', ' ']));
    let first_words =
        code.filter_map(|line| line.split(' ').find(|word| !["strict", "provable"].contains(word)));
    first_words.filter(|word| ["sort", "term", "def", "axiom", "theorem"].contains(word)).collect()
}

/// The same for a proof file. Each of its statements and proofs must be well formed.
pub fn public_declarations(proof: &[u8]) -> Vec<&'static str> {
    let mut reader =
        Reader { file: BareMmbFile::parse(proof).unwrap(), terms: 0, hypotheses: Vec::new() };
    let mut public = Vec::new();
    for declaration in BareMmbFile::parse(proof).unwrap().proof() {
        let (declaration, commands) = declaration.unwrap();
        let keyword = reader.declaration(declaration, commands);
        public.extend((!declaration.is_local()).then_some(keyword));
    }
    public
}

/// What a place on the checker's stack or heap holds.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Held {
    Expression,
    Proof,
    Equation,
    Obligation,
}

struct Reader<'a> {
    file: BareMmbFile<'a>,
    /// How many terms there are so far, and how many hypotheses each theorem has.
    terms: u32,
    hypotheses: Vec<usize>,
}

impl Reader<'_> {
    fn declaration(&mut self, declaration: NumdStmtCmd, commands: ProofIter<'_>) -> &'static str {
        match declaration {
            NumdStmtCmd::Sort { .. } => "sort",
            NumdStmtCmd::TermDef { term_id, .. } => {
                let term = self.file.term(term_id).unwrap();
                if term.def() {
                    assert_eq!(self.statement(term.unify(), term.args().len()), 0);
                    assert_eq!(self.run(commands, term.args().len()), (Held::Expression, 0));
                }
                self.terms += 1;
                if term.def() { "def" } else { "term" }
            }
            NumdStmtCmd::Axiom { thm_id } | NumdStmtCmd::Thm { thm_id, .. } => {
                let (theorem, is_axiom) = (
                    self.file.thm(thm_id).unwrap(),
                    matches!(declaration, NumdStmtCmd::Axiom { .. }),
                );
                let hypotheses = self.statement(theorem.unify(), theorem.args().len());
                let result = if is_axiom { Held::Expression } else { Held::Proof };
                assert_eq!(self.run(commands, theorem.args().len()), (result, hypotheses));
                self.hypotheses.push(hypotheses);
                if is_axiom { "axiom" } else { "theorem" }
            }
        }
    }

    /// Checks that the commands take whole expressions apart, and counts the hypotheses.
    fn statement(&self, commands: UnifyIter<'_>, mut heap: usize) -> usize {
        let (mut waiting, mut hypotheses) = (1, 0);
        for command in commands {
            let parts = match command.unwrap() {
                UnifyCmd::Term { tid, save } => {
                    assert!(tid.0 < self.terms);
                    heap += usize::from(save);
                    self.file.term(tid).unwrap().args().len()
                }
                UnifyCmd::Ref(slot) => {
                    assert!((slot as usize) < heap);
                    0
                }
                UnifyCmd::Dummy(_) => {
                    heap += 1;
                    0
                }
                UnifyCmd::Hyp => {
                    assert_eq!(waiting, 0);
                    (waiting, hypotheses) = (1, hypotheses + 1);
                    continue;
                }
            };
            assert!(waiting > 0 && waiting - 1 + parts <= 256);
            waiting = waiting - 1 + parts;
        }
        assert_eq!(waiting, 0);
        hypotheses
    }

    /// Follows the kinds of what the commands push and pop. Gives what is left, and counts the
    /// hypotheses.
    ///
    /// How many obligations `Cong` makes depends on the expressions, so only those of `ConvCut` are
    /// followed.
    fn run(&self, commands: ProofIter<'_>, arguments: usize) -> (Held, usize) {
        use Held::{Equation, Expression, Obligation, Proof};
        let (mut stack, mut heap, mut hypotheses) = (Vec::new(), vec![Expression; arguments], 0);
        for command in commands {
            let (popped, pushed, is_saved) = match command.unwrap() {
                ProofCmd::Term { tid, save } if tid.0 < self.terms => (
                    vec![Expression; self.file.term(tid).unwrap().args().len()],
                    Some(Expression),
                    save,
                ),
                ProofCmd::Thm { tid, save } => {
                    let expressions =
                        vec![Expression; self.file.thm(tid).unwrap().args().len() + 1];
                    (
                        [vec![Proof; self.hypotheses[tid.0 as usize]], expressions].concat(),
                        Some(Proof),
                        save,
                    )
                }
                ProofCmd::Ref(slot) => {
                    (vec![], Some(heap[slot as usize]).filter(|&it| it != Equation), false)
                }
                ProofCmd::Dummy(_) => (vec![], Some(Expression), true),
                ProofCmd::Conv => (vec![Expression, Proof], Some(Proof), false),
                ProofCmd::Unfold => (vec![Expression], None, false),
                ProofCmd::Refl | ProofCmd::Sym | ProofCmd::Cong => (vec![], None, false),
                ProofCmd::ConvCut => (vec![], Some(Obligation), false),
                ProofCmd::Save => (vec![Proof], Some(Proof), true),
                ProofCmd::ConvSave => {
                    heap.push(Equation);
                    (vec![Obligation], None, false)
                }
                ProofCmd::Hyp => {
                    hypotheses += 1;
                    heap.push(Proof);
                    (vec![Expression], None, false)
                }
                other => panic!("a proof may not use {other:?}"),
            };
            assert_eq!(stack.split_off(stack.len() - popped.len()), popped);
            stack.extend(pushed);
            heap.extend(pushed.filter(|_| is_saved));
        }
        assert!(stack.len() == 1 && heap.len() <= 65_536);
        (stack[0], hypotheses)
    }
}
