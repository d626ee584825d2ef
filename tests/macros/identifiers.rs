//! Names that Rust would take for something else: keywords, and items in scope.

use goedel::prelude::*;

use crate::{check_module, parse};

mod raw {
    use super::*;

    nominal_primrec! {
        r#loop r#as = Eats r#as r#as;
        r#dyn r#gen = r#loop r#gen;
        r#while (r#const: usize) r#x = Ex r#fn (r#fn IN x AND ORD_OF r#const IN r#fn)
            where atom r#fn # x;

        fn r#match(r#ref: Tm) -> u32 {
            match r#ref {
                Eats r#let r#u => r#match(r#let)? + r#match(u)? + 1,
                _ => 0,
            }
        }
    }

    inductive! {
        r#try x { base: |- r#try 0; }
        r#for r#type r#via for r#type via r#yield r#type r#via r#static r#k {
            r#break: |- r#for r#type r#type;
            for_else: {r#for r#type r#mut} |- r#for r#type (SUCC r#mut);
        }
        TyP t {
            TyP_0: |- TyP 0;
            TyP_if: {TyP n} |- TyP (SUCC n);
        }
        TwinP t {
            TwinP_twin: |- TwinP 0;
            twin: |- TwinP 1;
        }
    }

    theorem! {
        r#return: {r#if: r#true IN r#gen} |- Ex r#mod (r#mod IN r#gen) by r#auto(r#if);
        instance: {a IN b} |- Ex c (c IN b) by rule(r#return(r#gen ::= b));
        steps: |- All x (x IN r#by IMP Ex y (y IN r#by)) proof {
            fix r#impl;
            assume r#use: r#impl IN r#by;
            have r#pub = r#use;
            obtain r#where where r#else: r#where IN r#by by auto(r#pub);
            witness r#where;
            by taut(r#else);
        }
        by_rules: {r#for Zero r#enum} |- OrdP r#enum proof {
            induct on r#for;
            case r#break by auto(OrdP_Zero);
            case r#else(r#move) by auto(OrdP_SUCC);
        }
        by_sets: |- r#enum EQ r#enum OR r#box IN r#box proof {
            induct r#enum on sets generalizing r#box;
            by auto;
        }
        short_case: {TyP t} |- OrdP t proof {
            induct on TyP;
            case r#if(n) by auto(OrdP_SUCC);
            case TyP_0 by auto(OrdP_Zero);
        }
        full_case: {TyP t} |- t EQ 0 OR Ex n (t EQ SUCC n) proof {
            cases on TyP;
            case TyP_if(n) by auto;
            by auto;
        }
        twins: {TwinP t} |- t IN 2 proof {
            cases on TwinP;
            case TwinP_twin proof { have t EQ 0 by taut; by auto; }
            case twin proof { have t EQ 1 by taut; by auto; }
        }
    }

    #[test]
    fn every_rule_and_theorem_checks() -> Result<()> {
        let (rules, case_rules, theorems) = (7, 4, 8);
        assert_eq!(check_module(module_path!())?, rules + case_rules + theorems);
        Ok(())
    }

    #[test]
    fn names_print_and_parse_without_the_prefix() -> Result<()> {
        names!(r#type, r#x);
        for (a, text) in [
            (fm!(r#try r#type), "try type"),
            (fm!(Seqtry x 0 1), "Seqtry x Zero 1"),
            (fm!(r#yield x x x x), "yield x x x x"),
            (fm!("try type"), "try type"),
            (fm!(r#while {1} x), "while{1} x"),
        ] {
            assert_eq!((a.to_string().as_str(), a), (text, parse(text)));
        }
        assert_eq!(fm!(r#dyn x IN x), parse("loop x IN x"));
        assert_eq!(r#return.to_string(), "return: {true IN gen} |- Ex mod (mod IN gen)");
        assert_eq!((r#break.name(), try_cases.name()), ("break", "try_cases"));
        assert_eq!(r#match(tm!(2))?, 3);
        Ok(())
    }
}

mod items {
    use super::*;

    const N: usize = 3;
    static S: usize = 4;
    struct U;

    nominal_primrec! {
        BelowP N U = Ex S (N IN S AND S IN {Tm::var(U)});

        fn length(t: Tm) -> u32 {
            match t {
                Eats N _u => length(N)? + 1,
                _ => 0,
            }
        }
    }

    inductive! {
        ChainP N U for U {
            start: |- ChainP U U;
            step: {ChainP N U} |- ChainP (Eats N S) U;
        }
    }

    theorem! {
        refl: |- N EQ N by auto;
        in_rust: |- refl EQ refl by { assert_eq!(refl.as_str(), "refl"); Thm::refl(refl) }
        labels: {start: x IN y} |- x IN y IMP x EQ x AND x IN y proof {
            assume step: _;
            have refl: x EQ x by rule(refl);
            have labels = step;
            by taut(refl, start, labels);
        }
        steps: |- All x (Ex y (x IN y)) proof {
            have ORD_OF N IN ORD_OF {S} by auto;
            fix N;
            obtain S where N IN S proof { witness SUCC N; by auto; }
            cases by auto;
            case U where N IN U proof { witness U; by taut; }
        }
        named_cases: {ChainP x y} |- y SUBS x proof {
            induct on ChainP;
            case start by auto(Subset);
            case step(N, S) proof { have y SUBS N by taut; by auto(Subset); }
        }
    }

    #[test]
    fn every_rule_and_theorem_checks() -> Result<()> {
        assert_eq!(check_module(module_path!())?, 8);
        assert_eq!(refl.to_string(), "refl: |- N EQ N");
        Ok(())
    }

    #[test]
    fn a_variable_hides_an_item_only_in_its_scope() -> Result<()> {
        let _ = U;
        assert_eq!(fm!(Ex N (N IN 1) AND ORD_OF N IN 4), parse("Ex x (x IN 1) AND 3 IN 4"));
        assert_eq!(fm!(BelowP 0 1).unfold(), parse("Ex x (0 IN x AND x IN 1)"));
        assert_eq!(length(tm!(2))?, 2);
        proof!(|- All x (x EQ x) proof { fix S; by { Thm::refl(S) } })?;
        Ok(())
    }

    #[test]
    fn names_can_be_declared_over_items_and_again() {
        names!(N, S, U);
        let a = fm!(N IN Eats S U);
        names!(N);
        assert_eq!((a, N.as_str()), (parse("N IN Eats S U"), "N"));
    }

    #[test]
    fn outer_variables_and_functions_stay_in_sight() {
        fn f() -> Tm {
            Tm::ZERO
        }
        names!(A, x);
        let a = {
            let before = fm!(A IN {f()});
            names!(A, f);
            before.and(fm!(A IN f))
        };
        assert_eq!(a, parse("A IN 0 AND A IN f"));

        macro_rules! outer {
            () => {
                Tm::eats(A.into(), x.into())
            };
        }
        let hidden = fm!(Ex A (Ex x (Ex N (<A, x, N> IN {outer!()}))));
        assert_eq!(hidden, parse("Ex a (Ex b (Ex c (<a, b, c> IN Eats A x)))"));
    }
}

#[allow(non_snake_case)]
mod functions {
    use super::*;

    fn P() -> u32 {
        1
    }

    fn Unit(t: Tm) -> Fm {
        fm!(t IN 1)
    }

    const N: usize = 2;

    #[test]
    fn a_function_is_in_sight_before_names_has_its_name() {
        // Neither `const P` in a comment nor "const P" in a string declares anything.
        let (n, f, a, _) = (P(), P, fm!(Unit 0), ('"', "const P", r#"" const P"#));
        fn nested() -> u32 {
            P()
        }
        names!(P, Unit, N);
        assert_eq!((n, f(), nested(), a), (1, 1, 1, parse("0 IN 1")));
        assert_eq!(fm!(P IN Eats Unit N), parse("P IN Eats Unit N"));
    }

    #[test]
    fn so_is_a_variable_or_a_function_that_hides_a_constant() {
        let P = 5;
        fn N() -> usize {
            self::N + 1
        }
        let found = {
            let before = (P, N());
            names!(P, N);
            (before, P.as_str(), N.as_str())
        };
        assert_eq!(found, ((5, 3), "P", "N"));
    }

    #[test]
    fn a_binder_hides_no_function_from_a_macro() {
        macro_rules! numeral {
            () => {
                Tm::ordinal(P() as usize)
            };
        }
        assert_eq!(fm!(Ex P (P IN {numeral!()})), parse("Ex x (x IN 1)"));
    }

    mod imported {
        use super::*;

        #[test]
        fn a_function_that_is_used_stays_in_sight() {
            let f = Unit;
            assert_eq!(P(), 1);
            names!(P, Unit);
            assert_eq!(f(tm!(Eats P Unit)), parse("Eats P Unit IN 1"));
        }

        #[test]
        fn a_constant_is_hidden_whatever_else_has_its_spelling() {
            let bound = fm!(Ex N (N IN ORD_OF {super::N}));
            let inner = {
                names!(N);
                Tm::var(N)
            };
            names!(N);
            assert_eq!((bound, inner), (parse("Ex x (x IN 2)"), tm!(N)));
        }
    }
}

#[test]
fn a_label_may_have_the_name_of_its_method() -> Result<()> {
    proof!({gl: 0 IN 1} |- 0 IN 1 by gl(gl)).map(drop)
}
