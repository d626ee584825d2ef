//! The `.mmb` file: a header, a table of terms, one of theorems, their statements, and the proofs.

use std::io::{self, BufWriter, Write};

use super::streams::Streams;
use super::{Sort, Visibility};
use crate::error::{Cause, Result};

const MAGIC: &[u8; 4] = b"MM0B";
const VERSION: u8 = 1;
const HEADER_BYTES: usize = 40;
const ROW_BYTES: usize = 8;
/// In a term's row, this bit of the sort says that it is a definition.
const HAS_BODY: u8 = 0x80;

/// The commands that begin a declaration.
#[derive(Clone, Copy)]
pub enum Kind {
    Axiom = 0x02,
    Sort = 0x04,
    Term = 0x05,
    Theorem = 0x06,
    LocalDefinition = 0x0D,
    LocalTheorem = 0x0E,
}

/// An entry in either table.
struct Row {
    arity: u16,
    sort: u8,
    /// Where its binders are, among the statements.
    offset: u32,
}

#[derive(Default)]
pub struct File {
    sorts: Vec<u8>,
    terms: Vec<Row>,
    theorems: Vec<Row>,
    statements: Vec<u8>,
    proofs: Vec<u8>,
}

impl File {
    pub(super) fn add_sort(&mut self, modifiers: u8) -> u8 {
        self.add_proof(Kind::Sort, &[]);
        self.sorts.push(modifiers);
        self.sorts.len() as u8 - 1
    }

    pub(super) fn add_term(
        &mut self,
        visibility: Visibility,
        binders: &[u64],
        sort: Sort,
        body: Option<&Streams>,
    ) -> Result<()> {
        let result = (u64::from(sort.0) << 56).to_le_bytes();
        let (unify, proof) = body.map_or((&[][..], &[][..]), |body| (&body.unify, &body.proof));
        let row = self.add_statement(binders, &[&result, unify].concat())?;
        self.terms.push(Row { sort: sort.0 | body.map_or(0, |_| HAS_BODY), ..row });
        self.add_proof(
            if visibility == Visibility::Public { Kind::Term } else { Kind::LocalDefinition },
            proof,
        );
        Ok(())
    }

    pub(super) fn add_assertion(
        &mut self,
        kind: Kind,
        binders: &[u64],
        streams: &Streams,
    ) -> Result<()> {
        let row = self.add_statement(binders, &streams.unify)?;
        self.theorems.push(row);
        self.add_proof(kind, &streams.proof);
        Ok(())
    }

    fn add_statement(&mut self, binders: &[u64], rest: &[u8]) -> Result<Row> {
        // The checker counts a term's result among its arguments, in 16 bits.
        let arity = u16::try_from(binders.len() + 1).map_err(|_| Cause::Arguments)? - 1;
        let offset = self.statements.len();
        let end = (offset + 8 * binders.len() + rest.len()).next_multiple_of(8);
        u32::try_from(self.starts()[2] + ROW_BYTES + end).map_err(|_| Cause::File)?;
        self.statements.extend(binders.iter().flat_map(|binder| binder.to_le_bytes()));
        self.statements.extend(rest);
        self.statements.resize(end, 0);
        Ok(Row { arity, sort: 0, offset: offset as u32 })
    }

    /// The command has four more bytes, for the distance to the next.
    fn add_proof(&mut self, kind: Kind, commands: &[u8]) {
        self.proofs.push(kind as u8 | 0xC0);
        self.proofs.extend((5 + commands.len() as u32).to_le_bytes());
        self.proofs.extend(commands);
    }

    /// Where the terms, the theorems, the statements and the proofs begin.
    fn starts(&self) -> [usize; 4] {
        let terms = (HEADER_BYTES + self.sorts.len()).next_multiple_of(8);
        let theorems = terms + ROW_BYTES * self.terms.len();
        let statements = theorems + ROW_BYTES * self.theorems.len();
        [terms, theorems, statements, statements + self.statements.len()]
    }

    pub fn write(&self, out: impl Write) -> io::Result<()> {
        let [terms, theorems, statements, proofs] = self.starts();
        let mut header = [&MAGIC[..], &[VERSION, self.sorts.len() as u8, 0, 0]].concat();
        let numbers = [self.terms.len(), self.theorems.len(), terms, theorems, proofs];
        header.extend(numbers.into_iter().flat_map(|number| (number as u32).to_le_bytes()));
        // There is no index of names, which a checker does not need.
        header.resize(HEADER_BYTES, 0);
        header.extend(&self.sorts);
        header.resize(terms, 0);

        let mut out = BufWriter::new(out);
        out.write_all(&header)?;
        for row in self.terms.iter().chain(&self.theorems) {
            out.write_all(&row.arity.to_le_bytes())?;
            out.write_all(&[row.sort, 0])?;
            out.write_all(&(statements as u32 + row.offset).to_le_bytes())?;
        }
        out.write_all(&self.statements)?;
        out.write_all(&self.proofs)?;
        // The last command, and room for the checker to read ahead.
        out.write_all(&[0; 8])?;
        out.flush()
    }
}
