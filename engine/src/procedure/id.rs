//! Ids of a procedure's levels and quantities. Neither can be taken for the other, or for a row's number.

use std::ops::{Index, IndexMut};

/// Beside the procedure's own list, an id indexes any list that has an item for each of its kind.
macro_rules! id {
    ($(#[$about:meta])* $name:ident) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(usize);

        impl $name {
            #[inline]
            pub fn index(self) -> usize {
                self.0
            }
        }

        impl From<usize> for $name {
            #[inline]
            fn from(index: usize) -> Self {
                Self(index)
            }
        }

        impl From<$name> for usize {
            #[inline]
            fn from(id: $name) -> Self {
                id.0
            }
        }

        id!(@index $name, Vec<T>);
        id!(@index $name, [T]);
    };
    (@index $name:ident, $list:ty) => {
        impl<T> Index<$name> for $list {
            type Output = T;

            #[inline]
            fn index(&self, id: $name) -> &T {
                &self[id.0]
            }
        }

        impl<T> IndexMut<$name> for $list {
            #[inline]
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.0]
            }
        }
    };
}

id! {
    /// A key of [`Procedure::levels`](super::Procedure::levels).
    LevelId
}
id! {
    /// A key of [`Procedure::quantities`](super::Procedure::quantities).
    QuantityId
}

pub const JOB: LevelId = LevelId(0);
pub(crate) const VERDICT: QuantityId = QuantityId(0);
