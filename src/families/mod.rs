//! The families of items, one to a file or a folder, and what several of them share.

pub mod chosen_parts;
pub mod compositions;
pub mod derangements;
pub mod distinct_combinations;
pub mod distinct_permutations;
pub mod distinct_sums;
mod free_list;
mod kinds;
pub mod lex_groups;
pub mod pairings;
pub mod partitions;
mod parts;
pub mod products;
mod relabelled_tree;
mod selection_tree;
pub mod set_partitions;
mod span;
pub mod splits;
pub mod submasks;
pub mod subsets;
pub mod sum_subsets;
mod trail;

#[cfg(test)]
mod laws;
