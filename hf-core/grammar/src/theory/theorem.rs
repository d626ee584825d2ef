//! A theorem.

use super::proof::{Setting, Unread};
use super::{
    Aspect, Checked, Context, Cursor, Declared, Faults, Header, Host, Item, Layout, Linker,
    Sequent, Shape,
};
use crate::script::Definition;

impl<H: Host> Item<H> {
    /// Reads `name: statement proof`. A fault that leaves the input in step is added to `faults`.
    pub fn theorem(
        host: &H,
        prefix: H::Prefix,
        input: &mut Cursor<'_, H>,
        faults: &mut Faults<H::Place>,
    ) -> Checked<H, Self> {
        let start = input.rest();
        let mut header = Header::read(prefix, input)?;
        input.expect_signs(":")?;
        let written = input.until(&["by", "proof"]);
        let sequent = Sequent::read(host, written, &H::place(&header.name));
        let sequent = faults.keep(sequent.and_then(|it| it.check_variables().map(|()| it)));
        let definition = sequent.as_ref().and_then(|sequent| {
            faults.keep(Linker::new(host, Context::Item).single(|linker| {
                linker.needs.before = linker.declare_names(sequent.variables());
                Definition::Statement(linker.sequent(sequent))
            }))
        });
        let unread = match Unread::find(input) {
            // Without Rust, the item has ended whatever its proof lacks.
            Err(fault) if !H::IS_RUST => {
                input.take(usize::MAX);
                faults.keep(Err(fault))
            }
            found => Some(found?),
        };
        let proof = sequent.as_ref().zip(unread).and_then(|(sequent, unread)| {
            faults.keep(
                unread.read(host, &Setting { sequent, parameters: None, context: Context::Item }),
            )
        });

        header.source = host.spell(input.since(start), Layout::Source);
        let text = host.spell(written, Layout::Plain);
        let itself = Declared::written(&header, Aspect::Itself, Shape::Theorem, &text);
        let binders = sequent.iter().flat_map(Sequent::binders).collect();
        Ok(Self { definition, declared: vec![Declared { binders, proof, ..itself }] })
    }
}
