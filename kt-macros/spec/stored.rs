// What buffers hold: Ground, Small and Big, each at its level.

/// One word, in a buffer of level `L`: a Ground if that is the top level, and else a Small or a Big.
type Stored<L> = rt::Stored<StoredTriple<Erased>, ThisPolicy, L>;

/// A bundle of the user's chunks. It is stored at level `L`, which must be the top.
#[transient]
struct Ground<L: Top>(OnTop<L, Member<ThisPolicy>>);

/// Values of level `L`, put together to be stored at level `Next<L>`.
#[leveled]
enum StoredTriple<L: Level> {
    /// One buffer: ST2.
    Small(Buffer<L, Size<3>>),
    /// Two buffers, and a forest between them: ST1.
    Big(Buffer<L, Size<3>>, Forest<Next<L>, Semi>, Buffer<L, Size<3>>),
}

fn ground<L: Top>(value: Ground<L>) -> Stored<L> {
    let Ground(bundle) = value;
    store_bundle(bundle)
}

fn small<L: Level>(buffer: Buffer<L, Size<3>>) -> Fallible<Stored<Next<L>>> {
    store::<_, _, L>(StoredTriple::Small(buffer))
}

fn big<L: Level>(
    prefix: Buffer<L, Size<3>>,
    child: Forest<Next<L>, Semi>,
    suffix: Buffer<L, Size<3>>,
) -> Fallible<Stored<Next<L>>> {
    store::<_, _, L>(StoredTriple::Big(prefix, child, suffix))
}

fn unground<L: Top>(stored: Stored<L>) -> Ground<L> {
    Ground(unstore_bundle(stored))
}
