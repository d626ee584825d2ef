//! From a real formula to another that is written alike, but for which applications have names.
//!
//! The two have the same connectives and quantifiers. An atom of either is a chain
//! `Ex y₁ (G₁ AND … Ex yₙ (Gₙ AND P))`, and is equivalent to P at the names of its applications.
//! That is proved once for each shape of chain, with variables for all its closed terms.

use rustc_hash::FxHashMap;

use super::naming::{function_of, value};
use super::{Function, Naming, Relation};
use crate::Result;
use crate::kernel::{RuleError, Thm};
use crate::support::{Memo, deep};
use crate::syntax::{Fm, Form, Name, Node, Nominal, Shape, Tm};

impl Naming {
    /// `goal`, from a formula that differs from it only in which applications have names.
    pub fn convert(&mut self, th: &Thm, goal: Fm) -> Result<Thm> {
        if th.concl() == goal {
            return Ok(th.clone());
        }
        if is_chain(th.concl()) && is_chain(goal) {
            return self.atom(th, goal);
        }
        Ok(self.implication(th.concl(), goal, &mut FxHashMap::default())?.mp(th)?)
    }

    fn implication(&mut self, a: Fm, b: Fm, known: &mut FxHashMap<(Fm, Fm), Thm>) -> Result<Thm> {
        if let Some(th) = known.get(&(a, b)) {
            return Ok(th.clone());
        }
        let th = deep(|| -> Result<Thm> {
            Ok(if a == b {
                Thm::excluded_middle(a)?
            } else if is_chain(a) && is_chain(b) {
                self.atom(&Thm::assume(a), b)?.discharge(a)
            } else if let (Some((c, d)), Some((e, f))) = (a.as_imp(), b.as_imp()) {
                let (premise, rest) =
                    (self.implication(e, c, known)?, self.implication(d, f, known)?);
                let given = Thm::assume(a).mp(&premise.undischarge()?)?;
                rest.mp(&given)?.discharge_all(&[a, e])
            } else if let (Some(c), Some(d)) = (a.as_neg(), b.as_neg()) {
                self.implication(d, c, known)?.contrapose()?
            } else if let (Some((c, d)), Some((e, f))) = (a.as_or(), b.as_or()) {
                self.implication(c, e, known)?.or_mono(&self.implication(d, f, known)?)?
            } else if let (Some(c), Some(d)) = (a.as_ex(), b.as_ex()) {
                let x = self.spare.pop().unwrap_or_else(|| self.fresh());
                let inside = self.implication(c.at(x), d.at(x), known)?;
                self.spare.push(x);
                self.release_above(&inside, x)?.ex_mono(x)?
            } else {
                return Err(unlike(a, b).into());
            })
        })?;
        known.insert((a, b), th.clone());
        Ok(th)
    }

    /// The chain `goal`, from another.
    fn atom(&mut self, th: &Thm, goal: Fm) -> Result<Thm> {
        let (given, wanted) = (self.opened(th)?, self.chain(goal)?);
        let named = match (given.concl().as_equal(), wanted.named.as_equal()) {
            _ if given.concl() == wanted.named => given,
            // {F t c} ⊢ c EQ u, from `F t u`.
            (None, Some(_)) => {
                let own = self.fact(call(given.concl()));
                function_of(given.concl())?.unique()?.apply(&[&given, &own])?
            }
            // {F t c} ⊢ F t u, from `c EQ u`.
            (Some(_), None) => {
                let last = function_of(wanted.named)?.params().len();
                self.fact(call(wanted.named)).replace_argument(last, &given)?
            }
            _ => return Err(unlike(th.concl(), goal).into()),
        };
        match wanted.shape {
            None if named.concl() == goal => Ok(named),
            None => Err(unlike(th.concl(), goal).into()),
            Some(shape) => Ok(wanted.instance(&closing(shape)?)?.mp(&named)?),
        }
    }

    /// The atom at the names of its applications, from a chain.
    pub fn opened(&mut self, th: &Thm) -> Result<Thm> {
        let chain = self.chain(th.concl())?;
        let Some(shape) = chain.shape else { return Ok(th.clone()) };
        Ok(chain.instance(&opening(shape)?)?.mp(th)?)
    }

    fn chain(&mut self, a: Fm) -> Result<Chain> {
        if a.as_ex().is_none() {
            return Ok(Chain { shape: None, map: Vec::new(), facts: Vec::new(), named: a });
        }
        let mut terms = Vec::new();
        let general = generalised(a.node(), &mut terms).real()?;
        let shape = Shaped::new(general, terms.len());
        let (mut map, mut facts) = (Vec::from_iter((0..).map(Name::nth).zip(terms)), Vec::new());
        let links = links(shape)?;
        for &(name, graph) in &links.graphs {
            let fact = self.fact(call(graph.subst_all(&map)));
            map.push((name, value(&fact)));
            facts.push(fact);
        }
        Ok(Chain { shape: Some(shape), named: links.atom.subst_all(&map), map, facts })
    }
}

fn unlike(a: Fm, b: Fm) -> RuleError {
    let formulas = [("one has", a), ("the other", b)];
    RuleError::new("pseudo-terms", "the formulas must be written alike", &formulas)
}

fn is_chain(a: Fm) -> bool {
    let inner = |a: &Node| Some(a.as_wrapper(&Function::of)?.1);
    std::iter::successors(Some(a.node()), inner).last().and_then(Relation::of).is_some()
}

/// `F t…`, for `F t… u`.
fn call(graph_atom: Fm) -> Node {
    match graph_atom.as_pred() {
        Some((graph, [args @ .., _])) => Node::apply(graph, args.iter().map(|t| t.node())),
        _ => graph_atom.node(),
    }
}

/// `node`, with one of the first names for each closed term, which is added to `terms`.
fn generalised(node: Node, terms: &mut Vec<Tm>) -> Node {
    if let Some(t) = node.to_tm() {
        terms.push(t);
        return Node::new(Shape::Var(Name::nth(terms.len() as u64 - 1)));
    }
    deep(|| match node.form() {
        Form::Eats(..) | Form::Pair(..) => {
            let parts = node.written_parts().into_iter().map(|part| generalised(part, terms));
            node.with_written_parts(&Vec::from_iter(parts))
        }
        _ => node.try_map(|part| Some(generalised(part, terms))).unwrap_or(node),
    })
}

/// A chain in the first names, and how many of those it has.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Shaped {
    chain: Fm,
    names: u64,
}

impl Shaped {
    fn new(chain: Fm, names: usize) -> Self {
        Self { chain, names: names as u64 }
    }
}

/// A chain, as an instance of its shape. A plain atom has no shape.
struct Chain {
    shape: Option<Shaped>,
    map: Vec<(Name, Tm)>,
    /// `F t c` for each application.
    facts: Vec<Thm>,
    named: Fm,
}

impl Chain {
    fn instance(&self, lemma: &Thm) -> Result<Thm, RuleError> {
        lemma.subst(&self.map).mp_all(&self.facts)
    }
}

/// A chain that is opened with a name for each quantifier.
#[derive(Clone)]
struct Links {
    /// Each name c, and `Gᵢ` at it.
    graphs: Vec<(Name, Fm)>,
    /// What is left of the chain before each is opened.
    stages: Vec<Fm>,
    atom: Fm,
}

impl Links {
    fn new(chain: Fm, first_name: u64) -> Self {
        let mut links = Self { graphs: Vec::new(), stages: Vec::new(), atom: chain };
        for name in (first_name..).map(Name::nth) {
            let opened = links.atom.as_ex().and_then(|body| body.at(name).as_and());
            let Some((graph, rest)) = opened else { break };
            links.graphs.push((name, graph));
            links.stages.push(std::mem::replace(&mut links.atom, rest));
        }
        links
    }

    fn premises(&self) -> Vec<Fm> {
        self.graphs.iter().map(|&(_, graph)| graph).collect()
    }
}

fn links(shape: Shaped) -> Result<&'static Links> {
    static LINKS: Memo<Shaped, &Links> = Memo::new();
    LINKS.get(shape, || Ok(Box::leak(Box::new(Links::new(shape.chain, shape.names)))))
}

/// `⊢ G₁ IMP … IMP Gₙ IMP P IMP chain`, with the names as the witnesses.
fn closing(shape: Shaped) -> Result<Thm> {
    static LEMMAS: Memo<Shaped, Thm> = Memo::new();
    LEMMAS.get(shape, || {
        let links = links(shape)?;
        let mut th = Thm::assume(links.atom);
        for (&(name, graph), &stage) in links.graphs.iter().zip(&links.stages).rev() {
            th = Thm::assume(graph).and_intro(&th)?.ex_intro(stage, name)?;
        }
        Ok(th.discharge(links.atom).discharge_all(&links.premises()))
    })
}

/// `⊢ G₁ IMP … IMP Gₙ IMP chain IMP P`.
fn opening(shape: Shaped) -> Result<Thm> {
    static LEMMAS: Memo<Shaped, Thm> = Memo::new();
    LEMMAS.get(shape, || {
        let named = links(shape)?;
        let own = Links::new(shape.chain, shape.names + named.graphs.len() as u64);
        // The chain's own witnesses d… are the names c…, one after another.
        let mut equations: Vec<(Name, Thm)> = Vec::new();
        for (&(witness, graph), &(_, assumed)) in own.graphs.iter().zip(&named.graphs) {
            let at_names = rewritten(graph, &equations)?;
            let same = function_of(graph)?.unique()?.apply(&[&Thm::assume(assumed), &at_names])?;
            equations.push((witness, same));
        }
        // {G(c)…, G(d)…, P(d)} ⊢ P(c), and then each d is bound again.
        let (mut th, mut rest) = (rewritten(own.atom, &equations)?, own.atom);
        for (&(witness, graph), &stage) in own.graphs.iter().zip(&own.stages).rev() {
            let both = Thm::assume(graph.and(rest));
            let opened = th.cut(&both.and_left()?)?.cut(&both.and_right()?)?;
            (th, rest) = (Thm::assume(stage).ex_elim(witness, &opened)?, stage);
        }
        Ok(th.discharge(shape.chain).discharge_all(&named.premises()))
    })
}

/// `{a} ⊢ a`, with each name replaced by what its equation says that it is.
fn rewritten(a: Fm, equations: &[(Name, Thm)]) -> Result<Thm, RuleError> {
    let mut relevant = equations.iter().filter(|(x, _)| a.mentions(*x));
    relevant.try_fold(Thm::assume(a), |th, (x, same)| same.formula_cong(*x, th.concl())?.mp(&th))
}
