//! The macros. Each passes `$crate` on, so that this crate works under any name.

/// A formula, in the paper's notation.
///
/// A free identifier is a Rust variable, which is borrowed, and `{…}` is any Rust expression.
/// A binder is fresh for all of them, unless it is written `{x}` to bind the Rust name `x`.
/// `docs/notation.md` has the grammar.
///
/// ```
/// use goedel::prelude::*;
///
/// names!(x, y);
/// let t = tm!(Eats x y);
/// assert_eq!(fm!(Ex x (x IN t)), fm!("∃z. z ∈ x ◁ y"));
/// let b = fm!(x IN y);
/// assert_eq!(fm!(Ex {x} b), fm!(Ex z (z IN y)));
/// assert_eq!(fm!(b(x ::= t)), fm!(t IN y));
/// ```
///
/// # Panics
///
/// If `quot` meets a free name too long to code, or a predicate's definition is refused because a
/// Rust expression gave it a free variable. [`try_fm!`](crate::try_fm) returns those as errors.
#[macro_export]
macro_rules! fm {
    ($($notation:tt)*) => { $crate::__rt::macros::fm!($crate; $($notation)*) };
}

/// A term, in the notation of [`fm!`](crate::fm).
///
/// ```
/// use goedel::prelude::*;
///
/// assert_eq!(tm!(SUCC Zero), tm!(1));
/// assert_eq!(tm!(quot (Zero IN Zero)), tm!(HPair (HTuple 0) (HPair Zero Zero)));
/// ```
///
/// # Panics
///
/// As [`fm!`](crate::fm) does. [`try_tm!`](crate::try_tm) never does.
#[macro_export]
macro_rules! tm {
    ($($notation:tt)*) => { $crate::__rt::macros::tm!($crate; $($notation)*) };
}

/// A formula of provability logic, as a [`Modal`](crate::modal::Modal).
///
/// An identifier is an atom, and `{…}` is a Rust expression of that type. A string may have the
/// symbols that Rust cannot read.
///
/// ```
/// use goedel::prelude::*;
///
/// let reflection = modal!([]p -> p);
/// assert_eq!(modal!([]{reflection} -> []p), modal!("□(□p → p) → □p"));
/// ```
#[macro_export]
macro_rules! modal {
    ($($notation:tt)*) => { $crate::__rt::macros::modal!($crate; $($notation)*) };
}

// At the root this name is a module too, and the prelude is to gain only the macro.
pub use modal;

/// [`fm!`](crate::fm), as a `Result`.
///
/// ```
/// use goedel::prelude::*;
///
/// names!(lengthy);
/// assert!(try_fm!(OrdP (quot lengthy)).unwrap_err().to_string().contains("rename it"));
/// ```
#[macro_export]
macro_rules! try_fm {
    ($($notation:tt)*) => { $crate::__rt::macros::try_fm!($crate; $($notation)*) };
}

/// [`tm!`](crate::tm), as a `Result`.
#[macro_export]
macro_rules! try_tm {
    ($($notation:tt)*) => { $crate::__rt::macros::try_tm!($crate; $($notation)*) };
}

/// A [`PseudoTm`](crate::PseudoTm): a term that may apply pseudo-functions, for use in formulas.
///
/// ```
/// use goedel::prelude::*;
///
/// names!(x, y);
/// let square = ptm!(x * x);
/// assert_eq!(fm!(square + 1 IN y).to_string(), "x * x + 1 IN y");
/// ```
///
/// # Panics
///
/// As [`fm!`](crate::fm) does. [`try_ptm!`](crate::try_ptm) never does.
#[macro_export]
macro_rules! ptm {
    ($($notation:tt)*) => { $crate::__rt::macros::ptm!($crate; $($notation)*) };
}

/// [`ptm!`](crate::ptm), as a `Result`.
#[macro_export]
macro_rules! try_ptm {
    ($($notation:tt)*) => { $crate::__rt::macros::try_ptm!($crate; $($notation)*) };
}

/// Declares a Rust variable for each identifier, holding the [`Name`](crate::Name) that it spells.
///
/// ```
/// use goedel::prelude::*;
///
/// names!(x, y1);
/// assert_eq!((x.as_str(), y1.as_str()), ("x", "y1"));
/// ```
///
/// # Rust's names and lints
///
/// Any name may be a raw identifier. `r#try` declares `try`, which is how it is printed and parsed.
///
/// A variable or label may have the name of a constant, static or unit struct, and hides it as it would
/// hide a function. Rust has no way to do that everywhere, so there are three exceptions:
///
/// | Where | What can be hidden |
/// |---|---|
/// | `names!` | a capitalised constant, static or struct of the module, its own or imported; it is hidden in the whole block |
/// | a call that contains a macro other than these and the usual ones of `std` | the same |
/// | a spelling that comes both from a `macro_rules!` and from its caller | nothing |
///
/// Rust parameters, and `let` in a proof, follow Rust's rules.
///
/// ```
/// use goedel::prelude::*;
///
/// const N: usize = 3;
///
/// theorem! { r#try: |- N EQ N by auto; }
///
/// assert_eq!(r#try.to_string(), "try: |- N EQ N");
/// assert_eq!(fm!(ORD_OF N IN 4 AND Ex N (N IN 1)).to_string(), "3 IN 4 AND Ex x (x IN 1)");
/// ```
///
/// A function or an outer variable stays in sight until its name is declared, as with `let`. To tell one
/// from a constant, the macro reads its source file. It knows a function that is declared in the module or
/// in a block around the call, and any other name that the block has already called, stored or passed in
/// plain Rust. What it does not know is hidden as a constant is, and to use it there is a compile error.
/// That leaves two cases, where the item can still be named as `self::P`:
///
/// - There is no source file to read, as in a doctest.
/// - The function is imported or made by a macro, and is used only in the notation, in a macro's
///   definition, in a function within the block, or in some other expression, such as `&P`.
///
/// ```compile_fail,E0277
/// use goedel::prelude::*;
///
/// const N: usize = 3;
///
/// fn main() {
///     let before = N;
///     names!(N);
/// }
/// ```
///
/// The macros need nothing in scope, and work under `#![no_implicit_prelude]`. A crate may `forbid` any
/// lint of the compiler's, except `non_snake_case` if it has a variable such as `A`.
#[macro_export]
macro_rules! names {
    ($($names:tt)*) => { $crate::__rt::macros::names! { $crate; $($names)* } };
}

/// Defines predicates, term abbreviations, and functions by structural recursion.
///
/// A predicate stays folded, and a term abbreviation is expanded at once. Either may take Rust
/// parameters first, of types that are `Clone + Eq + Hash + Debug + Send`. Binders are fresh
/// without being asked, and the paper's conditions are checked if they are given.
///
/// ```
/// use goedel::prelude::*;
///
/// nominal_primrec! {
///     pub Single x = Eats Zero x;
///     pub atom z # (t, u) ==> Meets t u = Ex z (z IN t AND z IN u);
///     pub Above (n: usize) x = OrdP x AND ORD_OF n IN x;
/// }
///
/// names!(x);
/// assert_eq!(fm!(Above {2} (Single x)).unfold(), fm!(OrdP (Eats 0 x) AND 2 IN Eats 0 x));
/// ```
///
/// A function matches on a `Tm` or `Fm` parameter, and may call itself on the parts. Declared with
/// `-> T`, it returns `Result<T>`, so its recursive calls take a `?`. Predicates are unfolded as
/// they are met. The `Ex` case gets a name that is fresh for everything, and it is an
/// [error](crate::Error::Leak) if that name is free in the result. Calls are memoised and safe at
/// any depth, so the parameters must be `Clone + Eq + Hash` and the result `Clone + Nominal`.
///
/// The cases are `Zero`, `Var k` and `Eats t u`, or `Mem t u`, `Eq t u`, `Disj a b`, `Neg a` and
/// `Ex k a`, and `_` stands for the rest. A missing case, or a call on anything but a part, is a
/// compile error.
///
/// ```
/// use goedel::prelude::*;
///
/// nominal_primrec! {
///     fn subst_fm(a: Fm, i: Name, x: Tm) -> Fm {
///         match a {
///             Mem t u => fm!(t(i ::= x) IN u(i ::= x)),
///             Eq t u => fm!(t(i ::= x) EQ u(i ::= x)),
///             Disj b c => subst_fm(b, i, x)?.or(subst_fm(c, i, x)?),
///             Neg b => subst_fm(b, i, x)?.negated(),
///             Ex j b if atom j # (i, x) => fm!(Ex {j} {subst_fm(b, i, x)?}),
///         }
///     }
/// }
///
/// names!(x, y);
/// assert_eq!(subst_fm(fm!(Ex y (x IN y)), x, tm!(y))?, fm!(Ex z (y IN z)));
/// # Ok::<(), Error>(())
/// ```
///
/// A predicate may not be recursive. If the circle passes
/// through several blocks, the compiler reports it as a cycle in `IS_NOT_RECURSIVE`:
///
/// ```compile_fail,E0391
/// use goedel::prelude::*;
///
/// nominal_primrec! { EvenP x = All2 y x (OddP y); }
/// nominal_primrec! { OddP x = Ex2 y x (EvenP y); }
/// ```
#[macro_export]
macro_rules! nominal_primrec {
    ($($definitions:tt)*) => {
        $crate::__rt::macros::nominal_primrec! { $crate; $($definitions)* }
    };
}

/// Defines the least predicate that is closed under some rules, as a Σ formula (§3.2, §4.2).
///
/// Arguments after `for` are parameters, which every rule passes on unchanged. `via` names the
/// sequence form and orders its arguments; the default is `SeqP x… s k`. A premise is the predicate
/// itself, a Σ condition that does not mention it, or a Σ formula that has it under an `All2`.
///
/// Each rule becomes a theorem, and so does the case rule `P_cases`. In a proof, `induct on P` and
/// `cases on P` use the rules, and `by unique` proves that the predicate is single-valued.
///
/// ```
/// use goedel::prelude::*;
///
/// inductive! {
///     pub DoubleP n d {
///         DoubleP_Zero: |- DoubleP Zero Zero;
///         DoubleP_SUCC: {DoubleP n d} |- DoubleP (SUCC n) (SUCC (SUCC d));
///     }
/// }
///
/// theorem! {
///     DoubleP_OrdP: {DoubleP n d} |- OrdP d proof {
///         induct on DoubleP;
///         by auto(OrdP_Zero, OrdP_SUCC);
///     }
///     DoubleP_unique: {DoubleP n d, DoubleP n e} |- e EQ d by unique(SUCC_inject);
/// }
///
/// DoubleP_OrdP.thm()?;
/// DoubleP_unique.thm()?;
/// # Ok::<(), Error>(())
/// ```
#[macro_export]
macro_rules! inductive {
    ($($predicates:tt)*) => { $crate::__rt::macros::inductive! { $crate; $($predicates)* } };
}

/// Defines pseudo-functions (§4.5): by a term, by recursion on ordinals or on membership, or by a
/// formula that has exactly one solution.
///
/// `F x…` is then a pseudo-term, and `F x… z` is its graph. Each equation becomes a theorem, and so
/// do `F_total` and `F_unique`. `docs/functions.md` has the rest.
///
/// ```
/// use goedel::prelude::*;
/// use goedel::finite_sets::BigUnion;
///
/// function! {
///     pub Square x = x * x;
///
///     pub Triangle n {
///         Triangle_Zero: Triangle Zero = Zero;
///         Triangle_SUCC: Triangle (SUCC n) = Triangle n + SUCC n;
///     }
///
///     pub Depth x {
///         Depth_eq: Depth x = BigUnion [Depth y + 1 | y IN x];
///     }
///
///     pub Half n -> h {
///         Half_spec: {OrdP n} |- OrdP h AND 2 * h SUBS n AND n IN 2 * h + 2;
///         exists by arith;
///         unique by arith;
///     }
/// }
///
/// theorem! {
///     values: |- Half (Triangle 4) + Depth <0, 0> EQ 7 by decide;
/// }
/// values.thm()?;
/// # Ok::<(), Error>(())
/// ```
#[macro_export]
macro_rules! function {
    ($($functions:tt)*) => { $crate::__rt::macros::function! { $crate; $($functions)* } };
}

/// States and proves theorems, each a `static` [`Theorem`](crate::proof::Theorem).
///
/// The statement's free identifiers are its variables. The proof runs on first use, and what it
/// proves is compared with what was stated. `docs/proofs.md` describes the proof language.
///
/// ```
/// use goedel::prelude::*;
///
/// theorem! {
///     by_rust: |- x EQ x by { Thm::refl(x) }
///     by_method: {x SUBS y, z IN x} |- z IN y by auto(Subset);
///     by_steps: |- All x (Ex y (x IN y)) proof {
///         fix x;
///         witness Eats Zero x;
///         by auto;
///     }
/// }
///
/// for theorem in [&by_rust, &by_method, &by_steps] {
///     theorem.thm()?;
/// }
/// # Ok::<(), Error>(())
/// ```
#[macro_export]
macro_rules! theorem {
    ($($theorems:tt)*) => { $crate::__rt::macros::theorem! { $crate; $($theorems)* } };
}

/// The items of a theory file, as if they were written here in the other macros, and were `pub`.
///
/// The path is taken from the folder of this source file, or else from that of the package. A mistake
/// in the file is a compile error with its line. `docs/theory-files.md` has the rest.
///
/// ```standalone_crate
/// use goedel::prelude::*;
///
/// theory!("../examples/evens.hf");
///
/// assert_eq!(one_is_odd.thm()?.concl(), fm!(Neg (EvenP 1)));
/// # Ok::<(), Error>(())
/// ```
#[macro_export]
macro_rules! theory {
    ($($path:tt)*) => { $crate::__rt::macros::theory! { $crate; $($path)* } };
}

/// A statement and its proof, as an expression of type `Result<Thm>`.
///
/// It is [`theorem!`](crate::theorem) for use inside a function: free identifiers are Rust
/// variables, so the proof can take a formula as a parameter.
///
/// ```
/// use goedel::prelude::*;
///
/// fn drinker(drinks: impl Fn(Tm) -> Fm) -> Result<Thm> {
///     proof!(|- Ex x (drinks x IMP All y (drinks y)) by auto)
/// }
///
/// assert!(drinker(|x| fm!(OrdP x))?.hyps().is_empty());
/// # Ok::<(), Error>(())
/// ```
#[macro_export]
macro_rules! proof {
    ($($proof:tt)*) => { $crate::__rt::macros::proof!($crate; $($proof)*) };
}

/// A test that checks every theorem of the crate, and fails with the report of any that is
/// unproved.
///
/// Write it once, anywhere that an item can stand. The test is called `every_theorem_is_proved`.
///
/// ```
/// goedel::test_theorems!();
/// ```
///
/// In a file of `tests/` that has no theorems of its own, it checks those of every crate that the
/// test links, other than this one.
#[macro_export]
macro_rules! test_theorems {
    () => {
        #[::core::prelude::v1::test]
        fn every_theorem_is_proved() {
            $crate::__rt::test_theorems(::core::module_path!());
        }
    };
}
