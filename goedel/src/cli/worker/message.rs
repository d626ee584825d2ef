//! What goes between a worker and its parent. They are one program, so the format is nobody else's.

use std::io::{self, Write};

use borsh::{BorshDeserialize, BorshSerialize};

/// A value that can go to another process. A node cannot, since it is a number in this one's store.
pub trait Message: BorshSerialize + BorshDeserialize {}

impl<T: BorshSerialize + BorshDeserialize> Message for T {}

/// Writes it all at once.
pub(super) fn send(mut channel: impl Write, message: &impl BorshSerialize) -> io::Result<()> {
    channel.write_all(&borsh::to_vec(message)?)
}

/// Makes a struct a [`Message`], given its fields. To derive that would lengthen every build.
macro_rules! message {
    ($name:ident $(<$parameter:ident>)? { $($field:ident),* }) => {
        impl$(<$parameter: borsh::BorshSerialize>)? borsh::BorshSerialize for $name$(<$parameter>)? {
            fn serialize<W: std::io::Write>(&self, out: &mut W) -> std::io::Result<()> {
                ($(&self.$field,)*).serialize(out)
            }
        }

        impl$(<$parameter: borsh::BorshDeserialize>)? borsh::BorshDeserialize
            for $name$(<$parameter>)?
        {
            fn deserialize_reader<R: std::io::Read>(input: &mut R) -> std::io::Result<Self> {
                let ($($field,)*) = borsh::BorshDeserialize::deserialize_reader(input)?;
                Ok(Self { $($field),* })
            }
        }
    };
}

pub(crate) use message;
