//! What the caller's numbers stand for. All that comes after works on Integers.

mod decimal;
pub mod floats;
pub mod fractions;
pub mod scaled;
pub mod tolerance;
