//! A question, and the forms that it takes on its way to a solver.

mod aim;
mod group;
mod numbers;
mod prefix_sums;
mod question;
mod reduction;
mod steps;
mod target;
mod window;

pub use aim::Aim;
pub use group::Group;
pub use numbers::{Sum, common_factor, gcd, reach, sort};
pub use prefix_sums::first_where;
pub use question::{Answer, Picks, Question};
pub use reduction::Reduced;
pub use steps::{Open, Region, Span, Step, Steps, binary_split};
pub use target::Target;
pub use window::{Sizes, Window};
