// Steps on one buffer. Each says in its type which sizes can result.

fn widen<L: Level, const F: Fill, const G: Fill>(digit: Digit<L, F>) -> Digit<L, G> {
    match digit {
        Digit::<F>::Of::<N>(items) => Digit::<G>::Of::<N>(items),
    }
}

fn grow<L: Level, const F: Fill, const G: Fill>(side: Side, item: Item<L>, digit: Digit<L, F>) -> Digit<L, G> {
    match digit {
        Digit::<F>::Of::<N>(items) => Digit::<G>::Of::<{ N + 1 }>(items.grow(side, item)),
    }
}

fn shrink<L: Level, const F: Fill, const G: Fill>(side: Side, digit: Digit<L, F>) -> (Item<L>, Digit<L, G>) {
    match digit {
        Digit::<F>::Of::<N>(items) => {
            let (item, rest) = items.shrink(side);
            (item, Digit::<G>::Of::<{ N - 1 }>(rest))
        }
    }
}

/// Gives the item back if the sizes of `F` leave no room for it.
fn try_grow<L: Level, const F: Fill>(side: Side, item: Item<L>, digit: Digit<L, F>) -> (Option<Item<L>>, Digit<L, F>) {
    match digit {
        Digit::<F>::Of::<N>(items) => {
            if sizes(F, N + 1) {
                (None, Digit::<F>::Of::<{ N + 1 }>(items.grow(side, item)))
            } else {
                (Some(item), Digit::<F>::Of::<N>(items))
            }
        }
    }
}

/// Gives nothing if the sizes of `F` need every item.
fn try_shrink<L: Level, const F: Fill>(side: Side, digit: Digit<L, F>) -> (Option<Item<L>>, Digit<L, F>) {
    match digit {
        Digit::<F>::Of::<N>(items) => {
            if sizes(F, N - 1) {
                let (item, rest) = items.shrink(side);
                (Some(item), Digit::<F>::Of::<{ N - 1 }>(rest))
            } else {
                (None, Digit::<F>::Of::<N>(items))
            }
        }
    }
}

/// The item at `side` and the rest, unless there is none.
fn next<L: Level>(side: Side, digit: Digit<L, UpToSeven>) -> Option<(Item<L>, Digit<L, UpToSeven>)> {
    match digit {
        Digit::<UpToSeven>::Of::<N>(items) => {
            if N == 0 {
                let [] = items;
                None
            } else {
                let (item, rest) = items.shrink(side);
                Some((item, Digit::<UpToSeven>::Of::<{ N - 1 }>(rest)))
            }
        }
    }
}

#[contract(true)]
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

#[contract(true)]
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
#[faced]
enum Need<L: Level> {
    Pair(Option<Item<L>>),
    Nothing(Digit<L, Green>),
    /// Its innermost two have been paired, for the level below.
    Room(Digit<L, Green>, Item<Next<L>>),
}

/// Sorts the buffer at `side` of its level.
#[hot]
fn need<L: Level>(side: Side, digit: Digit<L, Red>) -> Fallible<Need<L>> {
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
                let (first, second) = side.facing(inner, innermost);
                Need::Room(Digit::<Green>::Of::<{ N - 2 }>(items), pair::<_, _, L>([first, second])?)
            }
        }
    })
}

/// The buffer at `side`, made of what it held and the nearest pair from below.
fn top_up<L: Level>(side: Side, held: Option<Item<L>>, nearest: Item<Next<L>>) -> Digit<L, Green> {
    let two = unpair::<_, _, L>(nearest);
    match held {
        Some(item) => Digit::<Green>::Of::<3>(two.grow(side, item)),
        None => Digit::<Green>::Of::<2>(two),
    }
}
