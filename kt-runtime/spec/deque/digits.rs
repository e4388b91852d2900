// Steps on one buffer. Each says in its type which sizes can result.

fn widen<L: Level, const F: Fill, const G: Fill>(digit: Digit<L, F>) -> Digit<L, G> {
    match digit {
        Digit::<F>::Of::<N>(items) => Digit::<G>::Of::<N>(items),
    }
}

fn grow<L: Level, const F: Fill, const G: Fill>(digit: Digit<L, F>, side: Side, item: Item<S, L>) -> Digit<L, G> {
    match digit {
        Digit::<F>::Of::<N>(items) => Digit::<G>::Of::<{ N + 1 }>(items.grow(side, item)),
    }
}

fn shrink<L: Level, const F: Fill, const G: Fill>(digit: Digit<L, F>, side: Side) -> (Item<S, L>, Digit<L, G>) {
    match digit {
        Digit::<F>::Of::<N>(items) => {
            let (item, rest) = items.shrink(side);
            (item, Digit::<G>::Of::<{ N - 1 }>(rest))
        }
    }
}

/// Gives the item back if the sizes of `F` leave no room for it.
fn try_grow<L: Level, const F: Fill>(
    digit: Digit<L, F>,
    side: Side,
    item: Item<S, L>,
) -> (Digit<L, F>, Option<Item<S, L>>) {
    match digit {
        Digit::<F>::Of::<N>(items) => {
            if sizes(F, N + 1) {
                (Digit::<F>::Of::<{ N + 1 }>(items.grow(side, item)), None)
            } else {
                (Digit::<F>::Of::<N>(items), Some(item))
            }
        }
    }
}

/// Gives nothing if the sizes of `F` need every item.
fn try_shrink<L: Level, const F: Fill>(digit: Digit<L, F>, side: Side) -> (Digit<L, F>, Option<Item<S, L>>) {
    match digit {
        Digit::<F>::Of::<N>(items) => {
            if N == 0 {
                (Digit::<F>::Of::<N>(items), None)
            } else if sizes(F, N - 1) {
                let (item, rest) = items.shrink(side);
                (Digit::<F>::Of::<{ N - 1 }>(rest), Some(item))
            } else {
                (Digit::<F>::Of::<N>(items), None)
            }
        }
    }
}

fn can_grow<L: Level, const F: Fill>(digit: &Digit<L, F>) -> bool {
    match digit {
        Digit::<F>::Of::<N>(_) => {
            if sizes(F, N + 1) {
                true
            } else {
                false
            }
        }
    }
}

fn can_shrink<L: Level, const F: Fill>(digit: &Digit<L, F>) -> bool {
    match digit {
        Digit::<F>::Of::<N>(_) => {
            if sizes(F, N - 1) {
                true
            } else {
                false
            }
        }
    }
}

/// A red buffer, by what it needs to become green.
#[transient]
enum Need<L: Level> {
    Pair(Option<Item<S, L>>),
    Nothing(Digit<L, Green>),
    /// Its innermost two have been paired, for the level below.
    Room(Digit<L, Green>, Item<S, Next<L>>),
}

/// Sorts the buffer at `side` of its level.
#[cfg_attr(not(target_os = "none"), inline(always))]
fn need<L: Level>(digit: Digit<L, Red>, side: Side) -> Fallible<Need<L>> {
    Ok(match digit {
        Digit::<Red>::Of::<N>(items) => {
            if N == 0 {
                let [] = items;
                Need::Pair(None)
            } else if N == 1 {
                let [item] = items;
                Need::Pair(Some(item))
            } else if sizes(Green, N) {
                Need::Nothing(Digit::<Green>::Of::<N>(items))
            } else {
                let (innermost, items) = items.shrink(side.opposite());
                let (inner, items) = items.shrink(side.opposite());
                Need::Room(Digit::<Green>::Of::<{ N - 2 }>(items), S::pair(side.facing(inner, innermost).into())?)
            }
        }
    })
}

/// The buffer at `side`, made of what it held and the nearest pair from below.
fn top_up<L: Level>(held: Option<Item<S, L>>, pair: Item<S, Next<L>>, side: Side) -> Digit<L, Green> {
    let two = S::unpair(pair);
    match held {
        Some(item) => Digit::<Green>::Of::<3>(two.grow(side, item)),
        None => Digit::<Green>::Of::<2>(two),
    }
}
