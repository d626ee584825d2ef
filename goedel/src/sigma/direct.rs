//! The library's functions and predicates, computed with no use of their definitions.
//!
//! No theorem rests on these: the kernel checks what is derived. Arithmetic is done here only for
//! numbers. Of other sets, the definitions say what it gives.

use hf_core::model::{Direct, TooLarge, Value};
use hf_core::{Function, Result};
use num_bigint::BigUint;

use crate::arithmetic::*;
use crate::finite_sets::*;

/// The most binary digits of a number. Each operation on one takes a few milliseconds.
const MAX_BITS: u64 = 1 << 20;
const TOO_MANY_BITS: TooLarge = TooLarge::new("a number of more than 2^20 bits");

/// Below [`CERTAIN`], a number that passes Miller and Rabin's test to these bases is prime
/// (Sorenson and Webster, "Strong pseudoprimes to twelve prime bases").
const BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
const CERTAIN: u128 = 3 * 10_u128.pow(24);
const UNCERTAIN: TooLarge = TooLarge::new("whether a number above 3 * 10^24 is prime");

/// A larger number is only divided by the bases, since the test takes cubic time.
const MAX_BITS_TESTED: u64 = 2048;

enum Method {
    /// For numbers. `None` has too many bits.
    Numbers(fn(&[BigUint]) -> Option<BigUint>),
    Sets(fn(&[Value]) -> Result<Value, TooLarge>),
}

/// The value of `function`, if it is one of the library's.
pub fn compute(function: Function, args: &[Value]) -> Direct<Value> {
    use Method::{Numbers, Sets};
    let (own, method) = match function.graph().spelling() {
        "Add" => (Add.function(), Numbers(|n| Some(&n[0] + &n[1]))),
        "Mul" => (Mul.function(), Numbers(|n| Some(&n[0] * &n[1]))),
        "Exp" => (Exp.function(), Numbers(|n| power(&n[0], &n[1]))),
        "Monus" => (Monus.function(), Numbers(|n| Some(&n[0] - (&n[1]).min(&n[0])))),
        "Min" => (Min.function(), Numbers(|n| n.iter().min().cloned())),
        "Max" => (Max.function(), Numbers(|n| n.iter().max().cloned())),
        "Div" => (Div.function(), Numbers(|n| Some(quotient(&n[0], &n[1])))),
        "Mod" => (Mod.function(), Numbers(|n| Some(remainder(&n[0], &n[1])))),
        "Factorial" => (Factorial.function(), Numbers(|n| factorial(&n[0]))),
        "Card" => (Card.function(), Sets(|x| Ok(x[0].cardinality().into()))),
        "Rank" => (Rank.function(), Sets(|x| Ok(x[0].rank().into()))),
        "Ack" => (Ack.function(), Sets(|x| ackermann(&x[0]))),
        "TC" => (TC.function(), Sets(|x| x[0].transitive_closure())),
        "BigUnion" => (BigUnion.function(), Sets(|x| x[0].big_union())),
        "Union" => (Union.function(), Sets(|x| x[0].union(&x[1]))),
        "Inter" => (Inter.function(), Sets(|x| Ok(x[0].intersection(&x[1])))),
        "Diff" => (Diff.function(), Sets(|x| x[0].difference(&x[1]))),
        "Pow" => (Pow.function(), Sets(|x| x[0].power_set())),
        "Product" => (Product.function(), Sets(|x| x[0].product(&x[1]))),
        _ => return None,
    };
    // A user's function may have the same name.
    own.ok().filter(|&own| own == function)?;
    Some(match method {
        Numbers(method) => bounded(method(&numbers(args)?)),
        Sets(method) => method(args),
    })
}

/// `DividesP d n`.
pub fn divides(args: &[Value]) -> Direct<bool> {
    let [d, n] = &numbers(args)?[..] else { return None };
    Some(Ok(remainder(n, d) == BigUint::ZERO))
}

/// `PrimeP p`.
pub fn is_prime(args: &[Value]) -> Direct<bool> {
    let Some(p) = args[0].as_number().filter(|p| p.bits() > 1) else { return Some(Ok(false)) };
    let bases = BASES.map(BigUint::from);
    Some(match bases.iter().find(|&base| &p % base == BigUint::ZERO) {
        Some(factor) => Ok(*factor == p),
        None if p.bits() > MAX_BITS_TESTED => Err(UNCERTAIN),
        None if !bases.iter().all(|base| is_strong_probable_prime(&p, base)) => Ok(false),
        None if p < CERTAIN.into() => Ok(true),
        None => Err(UNCERTAIN),
    })
}

/// With p − 1 = d·2ˢ for an odd d: whether baseᵈ is 1, or one of s squarings of it is −1, modulo p.
fn is_strong_probable_prime(p: &BigUint, base: &BigUint) -> bool {
    let minus_one = p - 1_u8;
    let twos = minus_one.trailing_zeros().unwrap_or_default();
    let first = base.modpow(&(&minus_one >> twos), p);
    let is_one = first.bits() == 1;
    let squares = std::iter::successors(Some(first), |x| Some(x * x % p));
    is_one || squares.take(twos as usize).any(|x| x == minus_one)
}

fn numbers(args: &[Value]) -> Option<Vec<BigUint>> {
    args.iter().map(Value::as_number).collect()
}

fn bounded(number: Option<BigUint>) -> Result<Value, TooLarge> {
    number.filter(|n| n.bits() <= MAX_BITS).map(Value::from).ok_or(TOO_MANY_BITS)
}

fn quotient(x: &BigUint, y: &BigUint) -> BigUint {
    if *y == BigUint::ZERO { BigUint::ZERO } else { x / y }
}

fn remainder(x: &BigUint, y: &BigUint) -> BigUint {
    if *y == BigUint::ZERO { x.clone() } else { x % y }
}

fn power(base: &BigUint, exponent: &BigUint) -> Option<BigUint> {
    if base.bits() <= 1 && *exponent != BigUint::ZERO {
        return Some(base.clone());
    }
    let exponent = u32::try_from(exponent).ok()?;
    let least_bits = base.bits().saturating_sub(1) * u64::from(exponent);
    (least_bits <= MAX_BITS).then(|| base.pow(exponent))
}

fn factorial(n: &BigUint) -> Option<BigUint> {
    /// The product of the numbers above `low`, up to `high`. Halving keeps the factors alike in size.
    fn product(low: u64, high: u64) -> BigUint {
        match high - low {
            0 => 1_u8.into(),
            1 => high.into(),
            _ => product(low, low.midpoint(high)) * product(low.midpoint(high), high),
        }
    }
    // The factorial of a number this large has more than eight bits for each factor.
    u64::try_from(n).ok().filter(|&n| n <= MAX_BITS / 8).map(|n| product(0, n))
}

fn ackermann(x: &Value) -> Result<Value, TooLarge> {
    bounded(x.to_set().and_then(|set| set.ackermann().ok()))
}
