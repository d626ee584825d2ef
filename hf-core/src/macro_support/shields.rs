//! What lets a variable have the name of a constant. `variables.rs` in `hf-macros` has the idea.

/// Imported under a variable's name, it hides any item of that name, and a `let` can hide it.
///
/// Code that mentions it meant the item, so it has a bound that never holds.
pub fn shield()
where
    for<'a> &'a (): InSight,
{
}

/// The same, for the name of a method that a step may have to look at.
pub fn open_shield() {}

#[diagnostic::on_unimplemented(
    message = "this item is hidden by a variable of the same name",
    label = "the variable hides it in the whole of its block",
    note = "name the item by a path that begins with `self::`, or rename the variable"
)]
pub trait InSight {}

/// Imports [`shield`] as `$x`, if the enclosing module has a value of that name.
///
/// Imports have one way to say "unless": a private import hides what a public glob would export.
/// Two of those say "if". The enums are there so that each import finds at least a type.
#[doc(hidden)]
#[macro_export]
macro_rules! __shield_if_item {
    ($module:ident, $x:ident) => {
        mod $module {
            // Has the value `$x` if the enclosing module does.
            mod __outside {
                pub(super) use super::super::*;
                pub enum $x {}
            }
            mod __flag {
                pub use $crate::macro_support::shield as absent;
            }
            // Exports the value `absent` unless there is a value `$x`.
            mod __unless {
                pub use super::__flag::*;
                use super::__outside::$x as absent;
            }
            mod __verdict {
                pub use super::__unless::*;
                pub enum absent {}
            }
            mod __shield {
                pub use $crate::macro_support::shield as $x;
            }
            // Exports the shield unless there is a value `absent`.
            pub use self::__shield::*;
            use self::__verdict::absent as $x;
        }
        use $module::*;
    };
}
