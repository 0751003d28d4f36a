//! Elements that no solver can tell apart.

#[derive(Clone)]
pub struct Group<S> {
    pub weight: S,
    /// What each is worth under [`Aim::Gain`](super::aim::Aim::Gain).
    pub gain: S,
    pub count: usize,
}
