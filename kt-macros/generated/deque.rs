// Written by `kt-macros/kt-spec generate`. Change the specification, not this file.

pub type Cut<B, M, L> = (Half<B, M, L>, Item<B, M, L>, Half<B, M, L>);
pub type Item<B, M, L> = AnyItem<B, M, L>;
pub type Root<B, M, L> = ChainNotRed<B, M, L>;
pub enum Body<B: Part<Storage = M>, M: Policy, L: Level> {
    Hole(Hole<M, L>),
    Link(Segment<Link<B, M, L>, M>),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for Body<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Hole(a) => {
                V::open(visitor, "Body: Hole");
                Part::visit(a, visitor);
            }
            Self::Link(a) => {
                V::open(visitor, "Body: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for Body<B, M, L> {}
pub enum ChainGreen<B: Part<Storage = M>, M: Policy, L: Level> {
    Empty,
    Last(Ptr<DigitLast<B, M, L>, M>),
    PacketGreen(Ptr<PacketGreen<B, M, L>, M>),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for ChainGreen<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Empty => {
                V::open(visitor, "Chain Green: Empty");
            }
            Self::Last(a) => {
                V::open(visitor, "Chain Green: Last");
                Part::visit(a, visitor);
            }
            Self::PacketGreen(a) => {
                V::open(visitor, "Chain Green: Packet Green");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for ChainGreen<B, M, L> {}
impl<B: Part<Storage = M>, M: Policy, L: Level> Leveled for ChainGreen<B, M, L> {
    type At<Other: Level> = ChainGreen<B, M, Other>;
}
pub enum ChainNotRed<B: Part<Storage = M>, M: Policy, L: Level> {
    Empty,
    Last(Ptr<DigitLast<B, M, L>, M>),
    PacketGreen(Ptr<PacketGreen<B, M, L>, M>),
    PacketYellow(Ptr<PacketYellow<B, M, L>, M>),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for ChainNotRed<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Empty => {
                V::open(visitor, "Chain NotRed: Empty");
            }
            Self::Last(a) => {
                V::open(visitor, "Chain NotRed: Last");
                Part::visit(a, visitor);
            }
            Self::PacketGreen(a) => {
                V::open(visitor, "Chain NotRed: Packet Green");
                Part::visit(a, visitor);
            }
            Self::PacketYellow(a) => {
                V::open(visitor, "Chain NotRed: Packet Yellow");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for ChainNotRed<B, M, L> {}
impl<B: Part<Storage = M>, M: Policy, L: Level> Leveled for ChainNotRed<B, M, L> {
    type At<Other: Level> = ChainNotRed<B, M, Other>;
}
pub enum ChainNotYellow<B: Part<Storage = M>, M: Policy, L: Level> {
    Empty,
    Last(Ptr<DigitLast<B, M, L>, M>),
    PacketGreen(Ptr<PacketGreen<B, M, L>, M>),
    PacketRed(Ptr<PacketRed<B, M, L>, M>),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for ChainNotYellow<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Empty => {
                V::open(visitor, "Chain NotYellow: Empty");
            }
            Self::Last(a) => {
                V::open(visitor, "Chain NotYellow: Last");
                Part::visit(a, visitor);
            }
            Self::PacketGreen(a) => {
                V::open(visitor, "Chain NotYellow: Packet Green");
                Part::visit(a, visitor);
            }
            Self::PacketRed(a) => {
                V::open(visitor, "Chain NotYellow: Packet Red");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for ChainNotYellow<B, M, L> {}
impl<B: Part<Storage = M>, M: Policy, L: Level> Leveled for ChainNotYellow<B, M, L> {
    type At<Other: Level> = ChainNotYellow<B, M, Other>;
}
pub enum DigitCut<B: Part<Storage = M>, M: Policy, L: Level> {
    Hit(DigitRed<B, M, L>, Item<B, M, L>, DigitRed<B, M, L>),
    Missed(DigitRed<B, M, L>),
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for DigitCut<B, M, L> {}
pub enum DigitGreen<B: Part<Storage = M>, M: Policy, L: Level> {
    Of2([Item<B, M, L>; 2]),
    Of3([Item<B, M, L>; 3]),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for DigitGreen<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Of2(a) => {
                V::open(visitor, "Digit Green: Of 2");
                Part::visit(a, visitor);
            }
            Self::Of3(a) => {
                V::open(visitor, "Digit Green: Of 3");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for DigitGreen<B, M, L> {}
pub enum DigitLast<B: Part<Storage = M>, M: Policy, L: Level> {
    Of1([Item<B, M, L>; 1]),
    Of2([Item<B, M, L>; 2]),
    Of3([Item<B, M, L>; 3]),
    Of4([Item<B, M, L>; 4]),
    Of5([Item<B, M, L>; 5]),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for DigitLast<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Of1(a) => {
                V::open(visitor, "Digit Last: Of 1");
                Part::visit(a, visitor);
            }
            Self::Of2(a) => {
                V::open(visitor, "Digit Last: Of 2");
                Part::visit(a, visitor);
            }
            Self::Of3(a) => {
                V::open(visitor, "Digit Last: Of 3");
                Part::visit(a, visitor);
            }
            Self::Of4(a) => {
                V::open(visitor, "Digit Last: Of 4");
                Part::visit(a, visitor);
            }
            Self::Of5(a) => {
                V::open(visitor, "Digit Last: Of 5");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for DigitLast<B, M, L> {}
pub enum DigitRed<B: Part<Storage = M>, M: Policy, L: Level> {
    Of0([Item<B, M, L>; 0]),
    Of1([Item<B, M, L>; 1]),
    Of2([Item<B, M, L>; 2]),
    Of3([Item<B, M, L>; 3]),
    Of4([Item<B, M, L>; 4]),
    Of5([Item<B, M, L>; 5]),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for DigitRed<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Of0(a) => {
                V::open(visitor, "Digit Red: Of 0");
                Part::visit(a, visitor);
            }
            Self::Of1(a) => {
                V::open(visitor, "Digit Red: Of 1");
                Part::visit(a, visitor);
            }
            Self::Of2(a) => {
                V::open(visitor, "Digit Red: Of 2");
                Part::visit(a, visitor);
            }
            Self::Of3(a) => {
                V::open(visitor, "Digit Red: Of 3");
                Part::visit(a, visitor);
            }
            Self::Of4(a) => {
                V::open(visitor, "Digit Red: Of 4");
                Part::visit(a, visitor);
            }
            Self::Of5(a) => {
                V::open(visitor, "Digit Red: Of 5");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for DigitRed<B, M, L> {}
pub enum DigitUpToSeven<B: Part<Storage = M>, M: Policy, L: Level> {
    Of0([Item<B, M, L>; 0]),
    Of1([Item<B, M, L>; 1]),
    Of2([Item<B, M, L>; 2]),
    Of3([Item<B, M, L>; 3]),
    Of4([Item<B, M, L>; 4]),
    Of5([Item<B, M, L>; 5]),
    Of6([Item<B, M, L>; 6]),
    Of7([Item<B, M, L>; 7]),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for DigitUpToSeven<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Of0(a) => {
                V::open(visitor, "Digit UpToSeven: Of 0");
                Part::visit(a, visitor);
            }
            Self::Of1(a) => {
                V::open(visitor, "Digit UpToSeven: Of 1");
                Part::visit(a, visitor);
            }
            Self::Of2(a) => {
                V::open(visitor, "Digit UpToSeven: Of 2");
                Part::visit(a, visitor);
            }
            Self::Of3(a) => {
                V::open(visitor, "Digit UpToSeven: Of 3");
                Part::visit(a, visitor);
            }
            Self::Of4(a) => {
                V::open(visitor, "Digit UpToSeven: Of 4");
                Part::visit(a, visitor);
            }
            Self::Of5(a) => {
                V::open(visitor, "Digit UpToSeven: Of 5");
                Part::visit(a, visitor);
            }
            Self::Of6(a) => {
                V::open(visitor, "Digit UpToSeven: Of 6");
                Part::visit(a, visitor);
            }
            Self::Of7(a) => {
                V::open(visitor, "Digit UpToSeven: Of 7");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for DigitUpToSeven<B, M, L> {}
pub enum DigitUpToSix<B: Part<Storage = M>, M: Policy, L: Level> {
    Of0([Item<B, M, L>; 0]),
    Of1([Item<B, M, L>; 1]),
    Of2([Item<B, M, L>; 2]),
    Of3([Item<B, M, L>; 3]),
    Of4([Item<B, M, L>; 4]),
    Of5([Item<B, M, L>; 5]),
    Of6([Item<B, M, L>; 6]),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for DigitUpToSix<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Of0(a) => {
                V::open(visitor, "Digit UpToSix: Of 0");
                Part::visit(a, visitor);
            }
            Self::Of1(a) => {
                V::open(visitor, "Digit UpToSix: Of 1");
                Part::visit(a, visitor);
            }
            Self::Of2(a) => {
                V::open(visitor, "Digit UpToSix: Of 2");
                Part::visit(a, visitor);
            }
            Self::Of3(a) => {
                V::open(visitor, "Digit UpToSix: Of 3");
                Part::visit(a, visitor);
            }
            Self::Of4(a) => {
                V::open(visitor, "Digit UpToSix: Of 4");
                Part::visit(a, visitor);
            }
            Self::Of5(a) => {
                V::open(visitor, "Digit UpToSix: Of 5");
                Part::visit(a, visitor);
            }
            Self::Of6(a) => {
                V::open(visitor, "Digit UpToSix: Of 6");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for DigitUpToSix<B, M, L> {}
pub enum DigitYellow<B: Part<Storage = M>, M: Policy, L: Level> {
    Of1([Item<B, M, L>; 1]),
    Of2([Item<B, M, L>; 2]),
    Of3([Item<B, M, L>; 3]),
    Of4([Item<B, M, L>; 4]),
}
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for DigitYellow<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Of1(a) => {
                V::open(visitor, "Digit Yellow: Of 1");
                Part::visit(a, visitor);
            }
            Self::Of2(a) => {
                V::open(visitor, "Digit Yellow: Of 2");
                Part::visit(a, visitor);
            }
            Self::Of3(a) => {
                V::open(visitor, "Digit Yellow: Of 3");
                Part::visit(a, visitor);
            }
            Self::Of4(a) => {
                V::open(visitor, "Digit Yellow: Of 4");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for DigitYellow<B, M, L> {}
pub enum Fed<B: Part<Storage = M>, M: Policy, L: Level> {
    Green(DigitGreen<B, M, L>, DigitUpToSeven<B, M, Next<L>>),
    Short(Option<Item<B, M, L>>),
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for Fed<B, M, L> {}
pub enum Half<B: Part<Storage = M>, M: Policy, L: Level> {
    Last(DigitRed<B, M, L>),
    Packet(PacketGreen<B, M, L>),
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for Half<B, M, L> {}
pub struct Link<B: Part<Storage = M>, M: Policy, L: Level>(
    pub DigitYellow<B, M, L>,
    pub Body<B, M, Next<L>>,
    pub DigitYellow<B, M, L>,
);
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for Link<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a, b, c) => {
                V::open(visitor, "Link: Level Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for Link<B, M, L> {}
pub enum Need<B: Part<Storage = M>, M: Policy, L: Level> {
    Pair(Option<Item<B, M, L>>),
    Nothing(DigitGreen<B, M, L>),
    Room(DigitGreen<B, M, L>, Item<B, M, Next<L>>),
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for Need<B, M, L> {}
pub struct PacketGreen<B: Part<Storage = M>, M: Policy, L: Level>(
    pub DigitGreen<B, M, L>,
    pub Threaded<Body<B, M, Next<L>>, ChainNotYellow<B, M, Erased>>,
    pub DigitGreen<B, M, L>,
);
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for PacketGreen<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a, b, c) => {
                V::open(visitor, "Packet Green");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for PacketGreen<B, M, L> {}
pub struct PacketRed<B: Part<Storage = M>, M: Policy, L: Level>(
    pub DigitRed<B, M, L>,
    pub Threaded<Body<B, M, Next<L>>, ChainGreen<B, M, Erased>>,
    pub DigitRed<B, M, L>,
);
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for PacketRed<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a, b, c) => {
                V::open(visitor, "Packet Red");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for PacketRed<B, M, L> {}
pub struct PacketYellow<B: Part<Storage = M>, M: Policy, L: Level>(
    pub DigitYellow<B, M, L>,
    pub Threaded<Body<B, M, Next<L>>, ChainGreen<B, M, Erased>>,
    pub DigitYellow<B, M, L>,
);
unsafe impl<B: Part<Storage = M>, M: Policy, L: Level> Part for PacketYellow<B, M, L> {
    type Storage = M;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a, b, c) => {
                V::open(visitor, "Packet Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for PacketYellow<B, M, L> {}
pub enum Pending<B: Part<Storage = M>, M: Policy, L: Level> {
    Green(DigitGreen<B, M, L>),
    Short(Option<Item<B, M, L>>),
}
impl<B: Part<Storage = M>, M: Policy, L: Level> NoDrop for Pending<B, M, L> {}
// from kt-runtime/spec/deque/ends.rs, in `pop`
pub fn pop<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    chain: Root<B, M, L>,
) -> Fallible<(Option<Item<B, M, L>>, Root<B, M, L>)> {
    Ok(
        match chain {
            ChainNotRed::Empty => (None, ChainNotRed::Empty),
            ChainNotRed::Last(last) => {
                let (item, rest) = shrink_last_uptoseven(side, last.into_inner());
                (Some(item), relax_notred(settle(rest)?))
            }
            ChainNotRed::PacketGreen(packet) => {
                let PacketGreen(prefix, below, suffix) = packet.into_inner();
                let (near, far) = side.facing(prefix, suffix);
                let (item, near) = shrink_green_yellow(side, near);
                let (prefix, suffix) = side.facing(near, widen_green_yellow(far));
                (Some(item), lower_green(prefix, below, suffix)?)
            }
            ChainNotRed::PacketYellow(packet) => {
                let PacketYellow(prefix, below, suffix) = packet.into_inner();
                let (near, far) = side.facing(prefix, suffix);
                let (item, near) = shrink_yellow_red(side, near);
                let (prefix, suffix) = side.facing(near, widen_yellow_red(far));
                (Some(item), lower_yellow(prefix, below, suffix)?)
            }
        },
    )
}
// from kt-runtime/spec/deque/ends.rs, in `pop_in_place`
pub fn pop_in_place<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    chain: &mut Root<B, M, L>,
) -> Fallible<Option<Item<B, M, L>>> {
    match chain {
        ChainNotRed::Empty => Ok(None),
        ChainNotRed::Last(last) => {
            if !can_shrink_last(last) {
                return Ok(None);
            }
            last.edit(|last| Ok(shrink_in_place_last(side, last)))
        }
        ChainNotRed::PacketGreen(packet) => {
            let PacketGreen(prefix, _, suffix) = &**packet;
            let (near, _) = side.facing(prefix, suffix);
            if !can_shrink_green(near) {
                return Ok(None);
            }
            packet
                .edit(|PacketGreen(prefix, _, suffix)| match side {
                    Side::Front => Ok(shrink_in_place_green(side, prefix)),
                    Side::Back => Ok(shrink_in_place_green(side, suffix)),
                })
        }
        ChainNotRed::PacketYellow(packet) => {
            let PacketYellow(prefix, _, suffix) = &**packet;
            let (near, _) = side.facing(prefix, suffix);
            if !can_shrink_yellow(near) {
                return Ok(None);
            }
            packet
                .edit(|PacketYellow(prefix, _, suffix)| match side {
                    Side::Front => Ok(shrink_in_place_yellow(side, prefix)),
                    Side::Back => Ok(shrink_in_place_yellow(side, suffix)),
                })
        }
    }
}
// from kt-runtime/spec/deque/ends.rs, in `push`
pub fn push<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    chain: Root<B, M, L>,
) -> Fallible<Root<B, M, L>> {
    match chain {
        ChainNotRed::Empty => Ok(ChainNotRed::Last(Ptr::new(DigitLast::Of1([item]))?)),
        ChainNotRed::Last(last) => {
            Ok(relax_notred(settle(grow_last_uptoseven(side, item, last.into_inner()))?))
        }
        ChainNotRed::PacketGreen(packet) => {
            let PacketGreen(prefix, below, suffix) = packet.into_inner();
            let (near, far) = side.facing(prefix, suffix);
            let (prefix, suffix) = side
                .facing(grow_green_yellow(side, item, near), widen_green_yellow(far));
            lower_green(prefix, below, suffix)
        }
        ChainNotRed::PacketYellow(packet) => {
            let PacketYellow(prefix, below, suffix) = packet.into_inner();
            let (near, far) = side.facing(prefix, suffix);
            let (prefix, suffix) = side
                .facing(grow_yellow_red(side, item, near), widen_yellow_red(far));
            lower_yellow(prefix, below, suffix)
        }
    }
}
// from kt-runtime/spec/deque/ends.rs, in `push_in_place`
pub fn push_in_place<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    chain: &mut Root<B, M, L>,
) -> Fallible<Option<Item<B, M, L>>> {
    match chain {
        ChainNotRed::Empty => Ok(Some(item)),
        ChainNotRed::Last(last) => {
            if !can_grow_last(last) {
                return Ok(Some(item));
            }
            last.edit(|last| Ok(grow_in_place_last(side, item, last)))
        }
        ChainNotRed::PacketGreen(packet) => {
            let PacketGreen(prefix, _, suffix) = &**packet;
            let (near, _) = side.facing(prefix, suffix);
            if !can_grow_green(near) {
                return Ok(Some(item));
            }
            packet
                .edit(|PacketGreen(prefix, _, suffix)| match side {
                    Side::Front => Ok(grow_in_place_green(side, item, prefix)),
                    Side::Back => Ok(grow_in_place_green(side, item, suffix)),
                })
        }
        ChainNotRed::PacketYellow(packet) => {
            let PacketYellow(prefix, _, suffix) = &**packet;
            let (near, _) = side.facing(prefix, suffix);
            if !can_grow_yellow(near) {
                return Ok(Some(item));
            }
            packet
                .edit(|PacketYellow(prefix, _, suffix)| match side {
                    Side::Front => Ok(grow_in_place_yellow(side, item, prefix)),
                    Side::Back => Ok(grow_in_place_yellow(side, item, suffix)),
                })
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `split_root`
pub fn split_root<B: Part<Storage = M>, M: Policy, L: Level>(
    root: &Root<B, M, L>,
    index: &mut usize,
) -> Fallible<Option<(Root<B, M, L>, Item<B, M, L>, Root<B, M, L>)>> {
    if passes(index, weigh(root)) {
        return Ok(None);
    }
    let Some((before, hit, after)) = split_chain_notred(share(root), index)? else {
        return Ok(None)
    };
    Ok(Some((closed(before)?, hit, closed(after)?)))
}
// from kt-runtime/spec/deque/digits.rs, in `shrink::<Last, UpToSeven>`
fn shrink_last_uptoseven<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitLast<B, M, L>,
) -> (Item<B, M, L>, DigitUpToSeven<B, M, L>) {
    match digit {
        DigitLast::Of1(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitUpToSeven::Of0(rest))
        }
        DigitLast::Of2(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitUpToSeven::Of1(rest))
        }
        DigitLast::Of3(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitUpToSeven::Of2(rest))
        }
        DigitLast::Of4(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitUpToSeven::Of3(rest))
        }
        DigitLast::Of5(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitUpToSeven::Of4(rest))
        }
    }
}
// from kt-runtime/spec/deque/ends.rs, in `relax::<NotRed>`
fn relax_notred<B: Part<Storage = M>, M: Policy, L: Level>(
    chain: ChainGreen<B, M, L>,
) -> ChainNotRed<B, M, L> {
    match chain {
        ChainGreen::Empty => ChainNotRed::Empty,
        ChainGreen::Last(last) => ChainNotRed::Last(last),
        ChainGreen::PacketGreen(packet) => ChainNotRed::PacketGreen(packet),
    }
}
// from kt-runtime/spec/deque/repair.rs, in `settle`
fn settle<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitUpToSeven<B, M, L>,
) -> Fallible<ChainGreen<B, M, L>> {
    match digit {
        DigitUpToSeven::Of0(items) => {
            let [] = items;
            Ok(ChainGreen::Empty)
        }
        DigitUpToSeven::Of1(items) => {
            Ok(ChainGreen::Last(Ptr::new(DigitLast::Of1(items))?))
        }
        DigitUpToSeven::Of2(items) => {
            Ok(ChainGreen::Last(Ptr::new(DigitLast::Of2(items))?))
        }
        DigitUpToSeven::Of3(items) => {
            Ok(ChainGreen::Last(Ptr::new(DigitLast::Of3(items))?))
        }
        DigitUpToSeven::Of4(items) => {
            Ok(ChainGreen::Last(Ptr::new(DigitLast::Of4(items))?))
        }
        DigitUpToSeven::Of5(items) => {
            Ok(ChainGreen::Last(Ptr::new(DigitLast::Of5(items))?))
        }
        DigitUpToSeven::Of6(items) => {
            reached::<M>("deque: six become a level");
            let [a, b, c, d, e, f] = items;
            green_over(
                DigitGreen::Of3([a, b, c]),
                ChainNotYellow::Empty,
                DigitGreen::Of3([d, e, f]),
            )
        }
        DigitUpToSeven::Of7(items) => {
            reached::<M>("deque: seven become a level over a pair");
            let [a, b, c, d, e, f, g] = items;
            let below = ChainNotYellow::Last(
                Ptr::new(DigitLast::Of1([pair::<_, _, L>([c, d])?]))?,
            );
            green_over(DigitGreen::Of2([a, b]), below, DigitGreen::Of3([e, f, g]))
        }
    }
}
// from kt-runtime/spec/deque/digits.rs, in `shrink::<Green, Yellow>`
fn shrink_green_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitGreen<B, M, L>,
) -> (Item<B, M, L>, DigitYellow<B, M, L>) {
    match digit {
        DigitGreen::Of2(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitYellow::Of1(rest))
        }
        DigitGreen::Of3(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitYellow::Of2(rest))
        }
    }
}
// from kt-runtime/spec/deque/digits.rs, in `widen::<Green, Yellow>`
fn widen_green_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitGreen<B, M, L>,
) -> DigitYellow<B, M, L> {
    match digit {
        DigitGreen::Of2(items) => DigitYellow::Of2(items),
        DigitGreen::Of3(items) => DigitYellow::Of3(items),
    }
}
// from kt-runtime/spec/deque/ends.rs, in `lower::<Green>`
fn lower_green<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitYellow<B, M, L>,
    below: Threaded<Body<B, M, Next<L>>, ChainNotYellow<B, M, Erased>>,
    suffix: DigitYellow<B, M, L>,
) -> Fallible<Root<B, M, L>> {
    {
        let Threaded(body, tail) = below;
        Ok(
            ChainNotRed::PacketYellow(
                Ptr::new(
                    PacketYellow(prefix, Threaded(body, ensure_green(tail)?), suffix),
                )?,
            ),
        )
    }
}
// from kt-runtime/spec/deque/digits.rs, in `shrink::<Yellow, Red>`
fn shrink_yellow_red<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitYellow<B, M, L>,
) -> (Item<B, M, L>, DigitRed<B, M, L>) {
    match digit {
        DigitYellow::Of1(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitRed::Of0(rest))
        }
        DigitYellow::Of2(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitRed::Of1(rest))
        }
        DigitYellow::Of3(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitRed::Of2(rest))
        }
        DigitYellow::Of4(items) => {
            let (item, rest) = items.shrink(side);
            (item, DigitRed::Of3(rest))
        }
    }
}
// from kt-runtime/spec/deque/digits.rs, in `widen::<Yellow, Red>`
fn widen_yellow_red<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitYellow<B, M, L>,
) -> DigitRed<B, M, L> {
    match digit {
        DigitYellow::Of1(items) => DigitRed::Of1(items),
        DigitYellow::Of2(items) => DigitRed::Of2(items),
        DigitYellow::Of3(items) => DigitRed::Of3(items),
        DigitYellow::Of4(items) => DigitRed::Of4(items),
    }
}
// from kt-runtime/spec/deque/ends.rs, in `lower::<Yellow>`
fn lower_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitRed<B, M, L>,
    below: Threaded<Body<B, M, Next<L>>, ChainGreen<B, M, Erased>>,
    suffix: DigitRed<B, M, L>,
) -> Fallible<Root<B, M, L>> {
    {
        reached::<M>("deque: the top level is repaired");
        Ok(relax_notred(repair(prefix, below, suffix)?))
    }
}
// from kt-runtime/spec/deque/digits.rs, in `can_shrink::<Last>`
fn can_shrink_last<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: &DigitLast<B, M, L>,
) -> bool {
    match digit {
        DigitLast::Of1(_) => false,
        DigitLast::Of2(_) => true,
        DigitLast::Of3(_) => true,
        DigitLast::Of4(_) => true,
        DigitLast::Of5(_) => true,
    }
}
// from kt-runtime/spec/deque/ends.rs, in `shrink_in_place::<Last>`
fn shrink_in_place_last<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: &mut DigitLast<B, M, L>,
) -> Option<Item<B, M, L>> {
    replace_with(digit, |digit| try_shrink_last(side, digit))
}
// from kt-runtime/spec/deque/digits.rs, in `can_shrink::<Green>`
fn can_shrink_green<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: &DigitGreen<B, M, L>,
) -> bool {
    match digit {
        DigitGreen::Of2(_) => false,
        DigitGreen::Of3(_) => true,
    }
}
// from kt-runtime/spec/deque/ends.rs, in `shrink_in_place::<Green>`
fn shrink_in_place_green<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: &mut DigitGreen<B, M, L>,
) -> Option<Item<B, M, L>> {
    replace_with(digit, |digit| try_shrink_green(side, digit))
}
// from kt-runtime/spec/deque/digits.rs, in `can_shrink::<Yellow>`
fn can_shrink_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: &DigitYellow<B, M, L>,
) -> bool {
    match digit {
        DigitYellow::Of1(_) => false,
        DigitYellow::Of2(_) => true,
        DigitYellow::Of3(_) => true,
        DigitYellow::Of4(_) => true,
    }
}
// from kt-runtime/spec/deque/ends.rs, in `shrink_in_place::<Yellow>`
fn shrink_in_place_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: &mut DigitYellow<B, M, L>,
) -> Option<Item<B, M, L>> {
    replace_with(digit, |digit| try_shrink_yellow(side, digit))
}
// from kt-runtime/spec/deque/digits.rs, in `grow::<Last, UpToSeven>`
fn grow_last_uptoseven<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: DigitLast<B, M, L>,
) -> DigitUpToSeven<B, M, L> {
    match digit {
        DigitLast::Of1(items) => DigitUpToSeven::Of2(items.grow(side, item)),
        DigitLast::Of2(items) => DigitUpToSeven::Of3(items.grow(side, item)),
        DigitLast::Of3(items) => DigitUpToSeven::Of4(items.grow(side, item)),
        DigitLast::Of4(items) => DigitUpToSeven::Of5(items.grow(side, item)),
        DigitLast::Of5(items) => DigitUpToSeven::Of6(items.grow(side, item)),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `grow::<Green, Yellow>`
fn grow_green_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: DigitGreen<B, M, L>,
) -> DigitYellow<B, M, L> {
    match digit {
        DigitGreen::Of2(items) => DigitYellow::Of3(items.grow(side, item)),
        DigitGreen::Of3(items) => DigitYellow::Of4(items.grow(side, item)),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `grow::<Yellow, Red>`
fn grow_yellow_red<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: DigitYellow<B, M, L>,
) -> DigitRed<B, M, L> {
    match digit {
        DigitYellow::Of1(items) => DigitRed::Of2(items.grow(side, item)),
        DigitYellow::Of2(items) => DigitRed::Of3(items.grow(side, item)),
        DigitYellow::Of3(items) => DigitRed::Of4(items.grow(side, item)),
        DigitYellow::Of4(items) => DigitRed::Of5(items.grow(side, item)),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `can_grow::<Last>`
fn can_grow_last<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: &DigitLast<B, M, L>,
) -> bool {
    match digit {
        DigitLast::Of1(_) => true,
        DigitLast::Of2(_) => true,
        DigitLast::Of3(_) => true,
        DigitLast::Of4(_) => true,
        DigitLast::Of5(_) => false,
    }
}
// from kt-runtime/spec/deque/ends.rs, in `grow_in_place::<Last>`
fn grow_in_place_last<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: &mut DigitLast<B, M, L>,
) -> Option<Item<B, M, L>> {
    replace_with(digit, |digit| try_grow_last(side, item, digit))
}
// from kt-runtime/spec/deque/digits.rs, in `can_grow::<Green>`
fn can_grow_green<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: &DigitGreen<B, M, L>,
) -> bool {
    match digit {
        DigitGreen::Of2(_) => true,
        DigitGreen::Of3(_) => false,
    }
}
// from kt-runtime/spec/deque/ends.rs, in `grow_in_place::<Green>`
fn grow_in_place_green<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: &mut DigitGreen<B, M, L>,
) -> Option<Item<B, M, L>> {
    replace_with(digit, |digit| try_grow_green(side, item, digit))
}
// from kt-runtime/spec/deque/digits.rs, in `can_grow::<Yellow>`
fn can_grow_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: &DigitYellow<B, M, L>,
) -> bool {
    match digit {
        DigitYellow::Of1(_) => true,
        DigitYellow::Of2(_) => true,
        DigitYellow::Of3(_) => true,
        DigitYellow::Of4(_) => false,
    }
}
// from kt-runtime/spec/deque/ends.rs, in `grow_in_place::<Yellow>`
fn grow_in_place_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: &mut DigitYellow<B, M, L>,
) -> Option<Item<B, M, L>> {
    replace_with(digit, |digit| try_grow_yellow(side, item, digit))
}
// from kt-runtime/spec/deque/split.rs, in `split_chain::<NotRed>`
fn split_chain_notred<B: Part<Storage = M>, M: Policy, L: Level>(
    chain: ChainNotRed<B, M, L>,
    index: &mut usize,
) -> Fallible<Option<Cut<B, M, L>>> {
    match chain {
        ChainNotRed::Empty => Ok(None),
        ChainNotRed::Last(last) => {
            match split_digit(widen_last_red(last.into_inner()), index) {
                DigitCut::Hit(before, hit, after) => {
                    Ok(Some((Half::Last(before), hit, Half::Last(after))))
                }
                DigitCut::Missed(_) => Ok(None),
            }
        }
        ChainNotRed::PacketGreen(packet) => {
            let PacketGreen(prefix, Threaded(body, tail), suffix) = packet.into_inner();
            let tail = ensure_green(tail)?;
            split_level(
                widen_green_red(prefix),
                Threaded(body, tail),
                widen_green_red(suffix),
                index,
            )
        }
        ChainNotRed::PacketYellow(packet) => {
            let PacketYellow(prefix, Threaded(body, tail), suffix) = packet.into_inner();
            let tail = tail;
            split_level(
                widen_yellow_red(prefix),
                Threaded(body, tail),
                widen_yellow_red(suffix),
                index,
            )
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `closed`
fn closed<B: Part<Storage = M>, M: Policy, L: Level>(
    half: Half<B, M, L>,
) -> Fallible<Root<B, M, L>> {
    match half {
        Half::Last(last) => Ok(relax_notred(settle(widen_red_uptoseven(last))?)),
        Half::Packet(packet) => Ok(ChainNotRed::PacketGreen(Ptr::new(packet)?)),
    }
}
// from kt-runtime/spec/deque/repair.rs, in `green_over`
fn green_over<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitGreen<B, M, L>,
    below: ChainNotYellow<B, M, Next<L>>,
    suffix: DigitGreen<B, M, L>,
) -> Fallible<ChainGreen<B, M, L>> {
    let Threaded(hole, tail) = dig(below);
    Ok(
        ChainGreen::PacketGreen(
            Ptr::new(PacketGreen(prefix, Threaded(Body::Hole(hole), tail), suffix))?,
        ),
    )
}
// from kt-runtime/spec/deque/repair.rs, in `ensure_green`
fn ensure_green<B: Part<Storage = M>, M: Policy, L: Level>(
    chain: ChainNotYellow<B, M, L>,
) -> Fallible<ChainGreen<B, M, L>> {
    Ok(
        match chain {
            ChainNotYellow::Empty => ChainGreen::Empty,
            ChainNotYellow::Last(last) => ChainGreen::Last(last),
            ChainNotYellow::PacketGreen(packet) => ChainGreen::PacketGreen(packet),
            ChainNotYellow::PacketRed(packet) => {
                reached::<M>("deque: the next packet is repaired");
                let PacketRed(prefix, below, suffix) = packet.into_inner();
                repair(prefix, below, suffix)?
            }
        },
    )
}
// from kt-runtime/spec/deque/repair.rs, in `repair`
fn repair<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitRed<B, M, L>,
    below: Threaded<Body<B, M, Next<L>>, ChainGreen<B, M, Erased>>,
    suffix: DigitRed<B, M, L>,
) -> Fallible<ChainGreen<B, M, L>> {
    let Threaded(body, tail) = below;
    match body {
        Body::Link(link) => {
            match link.into_inner() {
                Link(first, body, last) => {
                    over_yellow(
                        prefix,
                        PacketYellow(first, Threaded(body, tail), last),
                        suffix,
                    )
                }
            }
        }
        Body::Hole(hole) => over_green(prefix, hole.fill(tail), suffix),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `try_shrink::<Last>`
fn try_shrink_last<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitLast<B, M, L>,
) -> (Option<Item<B, M, L>>, DigitLast<B, M, L>) {
    match digit {
        DigitLast::Of1(items) => (None, DigitLast::Of1(items)),
        DigitLast::Of2(items) => {
            let (item, rest) = items.shrink(side);
            (Some(item), DigitLast::Of1(rest))
        }
        DigitLast::Of3(items) => {
            let (item, rest) = items.shrink(side);
            (Some(item), DigitLast::Of2(rest))
        }
        DigitLast::Of4(items) => {
            let (item, rest) = items.shrink(side);
            (Some(item), DigitLast::Of3(rest))
        }
        DigitLast::Of5(items) => {
            let (item, rest) = items.shrink(side);
            (Some(item), DigitLast::Of4(rest))
        }
    }
}
// from kt-runtime/spec/deque/digits.rs, in `try_shrink::<Green>`
fn try_shrink_green<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitGreen<B, M, L>,
) -> (Option<Item<B, M, L>>, DigitGreen<B, M, L>) {
    match digit {
        DigitGreen::Of2(items) => (None, DigitGreen::Of2(items)),
        DigitGreen::Of3(items) => {
            let (item, rest) = items.shrink(side);
            (Some(item), DigitGreen::Of2(rest))
        }
    }
}
// from kt-runtime/spec/deque/digits.rs, in `try_shrink::<Yellow>`
fn try_shrink_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitYellow<B, M, L>,
) -> (Option<Item<B, M, L>>, DigitYellow<B, M, L>) {
    match digit {
        DigitYellow::Of1(items) => (None, DigitYellow::Of1(items)),
        DigitYellow::Of2(items) => {
            let (item, rest) = items.shrink(side);
            (Some(item), DigitYellow::Of1(rest))
        }
        DigitYellow::Of3(items) => {
            let (item, rest) = items.shrink(side);
            (Some(item), DigitYellow::Of2(rest))
        }
        DigitYellow::Of4(items) => {
            let (item, rest) = items.shrink(side);
            (Some(item), DigitYellow::Of3(rest))
        }
    }
}
// from kt-runtime/spec/deque/digits.rs, in `try_grow::<Last>`
fn try_grow_last<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: DigitLast<B, M, L>,
) -> (Option<Item<B, M, L>>, DigitLast<B, M, L>) {
    match digit {
        DigitLast::Of1(items) => (None, DigitLast::Of2(items.grow(side, item))),
        DigitLast::Of2(items) => (None, DigitLast::Of3(items.grow(side, item))),
        DigitLast::Of3(items) => (None, DigitLast::Of4(items.grow(side, item))),
        DigitLast::Of4(items) => (None, DigitLast::Of5(items.grow(side, item))),
        DigitLast::Of5(items) => (Some(item), DigitLast::Of5(items)),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `try_grow::<Green>`
fn try_grow_green<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: DigitGreen<B, M, L>,
) -> (Option<Item<B, M, L>>, DigitGreen<B, M, L>) {
    match digit {
        DigitGreen::Of2(items) => (None, DigitGreen::Of3(items.grow(side, item))),
        DigitGreen::Of3(items) => (Some(item), DigitGreen::Of3(items)),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `try_grow::<Yellow>`
fn try_grow_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: DigitYellow<B, M, L>,
) -> (Option<Item<B, M, L>>, DigitYellow<B, M, L>) {
    match digit {
        DigitYellow::Of1(items) => (None, DigitYellow::Of2(items.grow(side, item))),
        DigitYellow::Of2(items) => (None, DigitYellow::Of3(items.grow(side, item))),
        DigitYellow::Of3(items) => (None, DigitYellow::Of4(items.grow(side, item))),
        DigitYellow::Of4(items) => (Some(item), DigitYellow::Of4(items)),
    }
}
// from kt-runtime/spec/deque/split.rs, in `split_digit`
fn split_digit<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitRed<B, M, L>,
    index: &mut usize,
) -> DigitCut<B, M, L> {
    match digit {
        DigitRed::Of0(items) => scan_0_0([], items, index),
        DigitRed::Of1(items) => scan_0_1([], items, index),
        DigitRed::Of2(items) => scan_0_2([], items, index),
        DigitRed::Of3(items) => scan_0_3([], items, index),
        DigitRed::Of4(items) => scan_0_4([], items, index),
        DigitRed::Of5(items) => scan_0_5([], items, index),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `widen::<Last, Red>`
fn widen_last_red<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitLast<B, M, L>,
) -> DigitRed<B, M, L> {
    match digit {
        DigitLast::Of1(items) => DigitRed::Of1(items),
        DigitLast::Of2(items) => DigitRed::Of2(items),
        DigitLast::Of3(items) => DigitRed::Of3(items),
        DigitLast::Of4(items) => DigitRed::Of4(items),
        DigitLast::Of5(items) => DigitRed::Of5(items),
    }
}
// from kt-runtime/spec/deque/split.rs, in `split_level`
fn split_level<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitRed<B, M, L>,
    below: Threaded<Body<B, M, Next<L>>, ChainGreen<B, M, Erased>>,
    suffix: DigitRed<B, M, L>,
    index: &mut usize,
) -> Fallible<Option<Cut<B, M, L>>> {
    let prefix = match split_digit(prefix, index) {
        DigitCut::Hit(before, hit, after) => {
            return Ok(
                Some((Half::Last(before), hit, opened(repair(after, below, suffix)?))),
            );
        }
        DigitCut::Missed(prefix) => prefix,
    };
    if passes(index, weigh(&below)) {
        return Ok(
            match split_digit(suffix, index) {
                DigitCut::Hit(before, hit, after) => {
                    Some((
                        opened(repair(prefix, below, before)?),
                        hit,
                        Half::Last(after),
                    ))
                }
                DigitCut::Missed(_) => None,
            },
        );
    }
    let Threaded(body, tail) = below;
    let cut = match body {
        Body::Hole(hole) => split_chain_green(hole.fill(tail), index)?,
        Body::Link(link) => {
            match link.into_inner() {
                Link(first, body, last) => {
                    split_level(
                        widen_yellow_red(first),
                        Threaded(body, tail),
                        widen_yellow_red(last),
                        index,
                    )?
                }
            }
        }
    };
    let Some((below_before, two, below_after)) = cut else { return Ok(None) };
    Ok(
        match split_digit(DigitRed::Of2(unpair::<_, _, L>(two)), index) {
            DigitCut::Hit(before, hit, after) => {
                Some((
                    over_half(prefix, below_before, before)?,
                    hit,
                    over_half(after, below_after, suffix)?,
                ))
            }
            DigitCut::Missed(_) => None,
        },
    )
}
// from kt-runtime/spec/deque/digits.rs, in `widen::<Green, Red>`
fn widen_green_red<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitGreen<B, M, L>,
) -> DigitRed<B, M, L> {
    match digit {
        DigitGreen::Of2(items) => DigitRed::Of2(items),
        DigitGreen::Of3(items) => DigitRed::Of3(items),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `widen::<Red, UpToSeven>`
fn widen_red_uptoseven<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitRed<B, M, L>,
) -> DigitUpToSeven<B, M, L> {
    match digit {
        DigitRed::Of0(items) => DigitUpToSeven::Of0(items),
        DigitRed::Of1(items) => DigitUpToSeven::Of1(items),
        DigitRed::Of2(items) => DigitUpToSeven::Of2(items),
        DigitRed::Of3(items) => DigitUpToSeven::Of3(items),
        DigitRed::Of4(items) => DigitUpToSeven::Of4(items),
        DigitRed::Of5(items) => DigitUpToSeven::Of5(items),
    }
}
// from kt-runtime/spec/deque/repair.rs, in `over_yellow`
fn over_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitRed<B, M, L>,
    below: PacketYellow<B, M, Next<L>>,
    suffix: DigitRed<B, M, L>,
) -> Fallible<ChainGreen<B, M, L>> {
    reached::<M>("deque: yellow below turns red");
    let PacketYellow(first, below, last) = below;
    let (prefix, first) = balance_yellow::<B, M, L>(Side::Front, prefix, first)?;
    let (suffix, last) = balance_yellow::<B, M, L>(Side::Back, suffix, last)?;
    green_over(
        prefix,
        ChainNotYellow::PacketRed(Ptr::new(PacketRed(first, below, last))?),
        suffix,
    )
}
// from kt-runtime/spec/deque/repair.rs, in `over_green`
fn over_green<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitRed<B, M, L>,
    below: ChainGreen<B, M, Next<L>>,
    suffix: DigitRed<B, M, L>,
) -> Fallible<ChainGreen<B, M, L>> {
    match below {
        ChainGreen::Empty => over_last(prefix, DigitRed::Of0([]), suffix),
        ChainGreen::Last(last) => {
            over_last(prefix, widen_last_red(last.into_inner()), suffix)
        }
        ChainGreen::PacketGreen(packet) => {
            Ok(
                ChainGreen::PacketGreen(
                    Ptr::new(over_packet(prefix, packet.into_inner(), suffix)?)?,
                ),
            )
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<0, 0>`
fn scan_0_0<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 0],
    ahead: [Item<B, M, L>; 0],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let [] = ahead;
        DigitCut::Missed(DigitRed::Of0(passed))
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<0, 1>`
fn scan_0_1<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 0],
    ahead: [Item<B, M, L>; 1],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_1_0(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of0(passed), item, DigitRed::Of0(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<0, 2>`
fn scan_0_2<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 0],
    ahead: [Item<B, M, L>; 2],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_1_1(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of0(passed), item, DigitRed::Of1(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<0, 3>`
fn scan_0_3<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 0],
    ahead: [Item<B, M, L>; 3],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_1_2(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of0(passed), item, DigitRed::Of2(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<0, 4>`
fn scan_0_4<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 0],
    ahead: [Item<B, M, L>; 4],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_1_3(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of0(passed), item, DigitRed::Of3(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<0, 5>`
fn scan_0_5<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 0],
    ahead: [Item<B, M, L>; 5],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_1_4(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of0(passed), item, DigitRed::Of4(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `opened`
fn opened<B: Part<Storage = M>, M: Policy, L: Level>(
    chain: ChainGreen<B, M, L>,
) -> Half<B, M, L> {
    match chain {
        ChainGreen::Empty => Half::Last(DigitRed::Of0([])),
        ChainGreen::Last(last) => Half::Last(widen_last_red(last.into_inner())),
        ChainGreen::PacketGreen(packet) => Half::Packet(packet.into_inner()),
    }
}
// from kt-runtime/spec/deque/split.rs, in `split_chain::<Green>`
fn split_chain_green<B: Part<Storage = M>, M: Policy, L: Level>(
    chain: ChainGreen<B, M, L>,
    index: &mut usize,
) -> Fallible<Option<Cut<B, M, L>>> {
    match chain {
        ChainGreen::Empty => Ok(None),
        ChainGreen::Last(last) => {
            match split_digit(widen_last_red(last.into_inner()), index) {
                DigitCut::Hit(before, hit, after) => {
                    Ok(Some((Half::Last(before), hit, Half::Last(after))))
                }
                DigitCut::Missed(_) => Ok(None),
            }
        }
        ChainGreen::PacketGreen(packet) => {
            let PacketGreen(prefix, Threaded(body, tail), suffix) = packet.into_inner();
            let tail = ensure_green(tail)?;
            split_level(
                widen_green_red(prefix),
                Threaded(body, tail),
                widen_green_red(suffix),
                index,
            )
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `over_half`
fn over_half<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitRed<B, M, L>,
    below: Half<B, M, Next<L>>,
    suffix: DigitRed<B, M, L>,
) -> Fallible<Half<B, M, L>> {
    match below {
        Half::Last(last) => Ok(opened(over_last(prefix, last, suffix)?)),
        Half::Packet(packet) => Ok(Half::Packet(over_packet(prefix, packet, suffix)?)),
    }
}
#[cfg_attr(not(target_os = "none"), inline(always))]
// from kt-runtime/spec/deque/repair.rs, in `balance::<Yellow>`
fn balance_yellow<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitRed<B, M, L>,
    below: DigitYellow<B, M, Next<L>>,
) -> Fallible<(DigitGreen<B, M, L>, DigitRed<B, M, Next<L>>)> {
    Ok(
        match need(side, digit)? {
            Need::Pair(held) => {
                reached::<M>("deque: a buffer takes a pair");
                let (nearest, below) = shrink_yellow_red(side, below);
                (top_up(side, held, nearest), below)
            }
            Need::Nothing(digit) => {
                reached::<M>("deque: a buffer stays");
                (digit, widen_yellow_red(below))
            }
            Need::Room(digit, innermost) => {
                reached::<M>("deque: a buffer hands a pair down");
                (digit, grow_yellow_red(side, innermost, below))
            }
        },
    )
}
// from kt-runtime/spec/deque/repair.rs, in `over_last`
fn over_last<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitRed<B, M, L>,
    last: DigitRed<B, M, Next<L>>,
    suffix: DigitRed<B, M, L>,
) -> Fallible<ChainGreen<B, M, L>> {
    let (prefix, last) = hand_down_red_uptosix::<B, M, L>(Side::Front, prefix, last)?;
    let (suffix, last) = hand_down_uptosix_uptoseven::<
        B,
        M,
        L,
    >(Side::Back, suffix, last)?;
    let (side, held, rest) = match take_up(Side::Front, prefix, last) {
        Fed::Green(prefix, last) => {
            match take_up(Side::Back, suffix, last) {
                Fed::Green(suffix, last) => {
                    return green_over(prefix, relax_notyellow(settle(last)?), suffix);
                }
                Fed::Short(held) => (Side::Back, held, widen_green_uptosix(prefix)),
            }
        }
        Fed::Short(held) => {
            match suffix {
                Pending::Green(suffix) => {
                    (Side::Front, held, widen_green_uptosix(suffix))
                }
                Pending::Short(Some(item)) => {
                    (Side::Front, held, DigitUpToSix::Of1([item]))
                }
                Pending::Short(None) => (Side::Front, held, DigitUpToSix::Of0([])),
            }
        }
    };
    reached::<M>("deque: no pair to take");
    settle(
        match held {
            Some(item) => grow_uptosix_uptoseven(side, item, rest),
            None => widen_uptosix_uptoseven(rest),
        },
    )
}
// from kt-runtime/spec/deque/repair.rs, in `over_packet`
fn over_packet<B: Part<Storage = M>, M: Policy, L: Level>(
    prefix: DigitRed<B, M, L>,
    below: PacketGreen<B, M, Next<L>>,
    suffix: DigitRed<B, M, L>,
) -> Fallible<PacketGreen<B, M, L>> {
    reached::<M>("deque: green below turns yellow");
    let PacketGreen(first, Threaded(body, tail), last) = below;
    let (prefix, first) = balance_green::<B, M, L>(Side::Front, prefix, first)?;
    let (suffix, last) = balance_green::<B, M, L>(Side::Back, suffix, last)?;
    let body = Body::Link(Segment::new(Link(first, body, last))?);
    Ok(PacketGreen(prefix, Threaded(body, tail), suffix))
}
// from kt-runtime/spec/deque/split.rs, in `scan::<1, 0>`
fn scan_1_0<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 1],
    ahead: [Item<B, M, L>; 0],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let [] = ahead;
        DigitCut::Missed(DigitRed::Of1(passed))
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<1, 1>`
fn scan_1_1<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 1],
    ahead: [Item<B, M, L>; 1],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_2_0(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of1(passed), item, DigitRed::Of0(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<1, 2>`
fn scan_1_2<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 1],
    ahead: [Item<B, M, L>; 2],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_2_1(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of1(passed), item, DigitRed::Of1(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<1, 3>`
fn scan_1_3<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 1],
    ahead: [Item<B, M, L>; 3],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_2_2(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of1(passed), item, DigitRed::Of2(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<1, 4>`
fn scan_1_4<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 1],
    ahead: [Item<B, M, L>; 4],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_2_3(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of1(passed), item, DigitRed::Of3(rest))
        }
    }
}
#[cfg_attr(not(target_os = "none"), inline(always))]
// from kt-runtime/spec/deque/digits.rs, in `need`
fn need<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitRed<B, M, L>,
) -> Fallible<Need<B, M, L>> {
    Ok(
        match digit {
            DigitRed::Of0(items) => {
                let [] = items;
                Need::Pair(None)
            }
            DigitRed::Of1(items) => {
                let [item] = items;
                Need::Pair(Some(item))
            }
            DigitRed::Of2(items) => Need::Nothing(DigitGreen::Of2(items)),
            DigitRed::Of3(items) => Need::Nothing(DigitGreen::Of3(items)),
            DigitRed::Of4(items) => {
                let (innermost, items) = items.shrink(side.opposite());
                let (inner, items) = items.shrink(side.opposite());
                let (first, second) = side.facing(inner, innermost);
                Need::Room(DigitGreen::Of2(items), pair::<_, _, L>([first, second])?)
            }
            DigitRed::Of5(items) => {
                let (innermost, items) = items.shrink(side.opposite());
                let (inner, items) = items.shrink(side.opposite());
                let (first, second) = side.facing(inner, innermost);
                Need::Room(DigitGreen::Of3(items), pair::<_, _, L>([first, second])?)
            }
        },
    )
}
// from kt-runtime/spec/deque/digits.rs, in `top_up`
fn top_up<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    held: Option<Item<B, M, L>>,
    nearest: Item<B, M, Next<L>>,
) -> DigitGreen<B, M, L> {
    let two = unpair::<_, _, L>(nearest);
    match held {
        Some(item) => DigitGreen::Of3(two.grow(side, item)),
        None => DigitGreen::Of2(two),
    }
}
// from kt-runtime/spec/deque/repair.rs, in `hand_down::<Red, UpToSix>`
fn hand_down_red_uptosix<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitRed<B, M, L>,
    last: DigitRed<B, M, Next<L>>,
) -> Fallible<(Pending<B, M, L>, DigitUpToSix<B, M, Next<L>>)> {
    Ok(
        match need(side, digit)? {
            Need::Pair(held) => (Pending::Short(held), widen_red_uptosix(last)),
            Need::Nothing(digit) => (Pending::Green(digit), widen_red_uptosix(last)),
            Need::Room(digit, innermost) => {
                (Pending::Green(digit), grow_red_uptosix(side, innermost, last))
            }
        },
    )
}
// from kt-runtime/spec/deque/repair.rs, in `hand_down::<UpToSix, UpToSeven>`
fn hand_down_uptosix_uptoseven<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitRed<B, M, L>,
    last: DigitUpToSix<B, M, Next<L>>,
) -> Fallible<(Pending<B, M, L>, DigitUpToSeven<B, M, Next<L>>)> {
    Ok(
        match need(side, digit)? {
            Need::Pair(held) => (Pending::Short(held), widen_uptosix_uptoseven(last)),
            Need::Nothing(digit) => {
                (Pending::Green(digit), widen_uptosix_uptoseven(last))
            }
            Need::Room(digit, innermost) => {
                (Pending::Green(digit), grow_uptosix_uptoseven(side, innermost, last))
            }
        },
    )
}
// from kt-runtime/spec/deque/repair.rs, in `take_up`
fn take_up<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: Pending<B, M, L>,
    last: DigitUpToSeven<B, M, Next<L>>,
) -> Fed<B, M, L> {
    match digit {
        Pending::Green(digit) => Fed::Green(digit, last),
        Pending::Short(held) => {
            match next(side, last) {
                Some((nearest, last)) => Fed::Green(top_up(side, held, nearest), last),
                None => Fed::Short(held),
            }
        }
    }
}
// from kt-runtime/spec/deque/ends.rs, in `relax::<NotYellow>`
fn relax_notyellow<B: Part<Storage = M>, M: Policy, L: Level>(
    chain: ChainGreen<B, M, L>,
) -> ChainNotYellow<B, M, L> {
    match chain {
        ChainGreen::Empty => ChainNotYellow::Empty,
        ChainGreen::Last(last) => ChainNotYellow::Last(last),
        ChainGreen::PacketGreen(packet) => ChainNotYellow::PacketGreen(packet),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `widen::<Green, UpToSix>`
fn widen_green_uptosix<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitGreen<B, M, L>,
) -> DigitUpToSix<B, M, L> {
    match digit {
        DigitGreen::Of2(items) => DigitUpToSix::Of2(items),
        DigitGreen::Of3(items) => DigitUpToSix::Of3(items),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `grow::<UpToSix, UpToSeven>`
fn grow_uptosix_uptoseven<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: DigitUpToSix<B, M, L>,
) -> DigitUpToSeven<B, M, L> {
    match digit {
        DigitUpToSix::Of0(items) => DigitUpToSeven::Of1(items.grow(side, item)),
        DigitUpToSix::Of1(items) => DigitUpToSeven::Of2(items.grow(side, item)),
        DigitUpToSix::Of2(items) => DigitUpToSeven::Of3(items.grow(side, item)),
        DigitUpToSix::Of3(items) => DigitUpToSeven::Of4(items.grow(side, item)),
        DigitUpToSix::Of4(items) => DigitUpToSeven::Of5(items.grow(side, item)),
        DigitUpToSix::Of5(items) => DigitUpToSeven::Of6(items.grow(side, item)),
        DigitUpToSix::Of6(items) => DigitUpToSeven::Of7(items.grow(side, item)),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `widen::<UpToSix, UpToSeven>`
fn widen_uptosix_uptoseven<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitUpToSix<B, M, L>,
) -> DigitUpToSeven<B, M, L> {
    match digit {
        DigitUpToSix::Of0(items) => DigitUpToSeven::Of0(items),
        DigitUpToSix::Of1(items) => DigitUpToSeven::Of1(items),
        DigitUpToSix::Of2(items) => DigitUpToSeven::Of2(items),
        DigitUpToSix::Of3(items) => DigitUpToSeven::Of3(items),
        DigitUpToSix::Of4(items) => DigitUpToSeven::Of4(items),
        DigitUpToSix::Of5(items) => DigitUpToSeven::Of5(items),
        DigitUpToSix::Of6(items) => DigitUpToSeven::Of6(items),
    }
}
#[cfg_attr(not(target_os = "none"), inline(always))]
// from kt-runtime/spec/deque/repair.rs, in `balance::<Green>`
fn balance_green<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitRed<B, M, L>,
    below: DigitGreen<B, M, Next<L>>,
) -> Fallible<(DigitGreen<B, M, L>, DigitYellow<B, M, Next<L>>)> {
    Ok(
        match need(side, digit)? {
            Need::Pair(held) => {
                reached::<M>("deque: a buffer takes a pair");
                let (nearest, below) = shrink_green_yellow(side, below);
                (top_up(side, held, nearest), below)
            }
            Need::Nothing(digit) => {
                reached::<M>("deque: a buffer stays");
                (digit, widen_green_yellow(below))
            }
            Need::Room(digit, innermost) => {
                reached::<M>("deque: a buffer hands a pair down");
                (digit, grow_green_yellow(side, innermost, below))
            }
        },
    )
}
// from kt-runtime/spec/deque/split.rs, in `scan::<2, 0>`
fn scan_2_0<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 2],
    ahead: [Item<B, M, L>; 0],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let [] = ahead;
        DigitCut::Missed(DigitRed::Of2(passed))
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<2, 1>`
fn scan_2_1<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 2],
    ahead: [Item<B, M, L>; 1],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_3_0(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of2(passed), item, DigitRed::Of0(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<2, 2>`
fn scan_2_2<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 2],
    ahead: [Item<B, M, L>; 2],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_3_1(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of2(passed), item, DigitRed::Of1(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<2, 3>`
fn scan_2_3<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 2],
    ahead: [Item<B, M, L>; 3],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_3_2(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of2(passed), item, DigitRed::Of2(rest))
        }
    }
}
// from kt-runtime/spec/deque/digits.rs, in `widen::<Red, UpToSix>`
fn widen_red_uptosix<B: Part<Storage = M>, M: Policy, L: Level>(
    digit: DigitRed<B, M, L>,
) -> DigitUpToSix<B, M, L> {
    match digit {
        DigitRed::Of0(items) => DigitUpToSix::Of0(items),
        DigitRed::Of1(items) => DigitUpToSix::Of1(items),
        DigitRed::Of2(items) => DigitUpToSix::Of2(items),
        DigitRed::Of3(items) => DigitUpToSix::Of3(items),
        DigitRed::Of4(items) => DigitUpToSix::Of4(items),
        DigitRed::Of5(items) => DigitUpToSix::Of5(items),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `grow::<Red, UpToSix>`
fn grow_red_uptosix<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    item: Item<B, M, L>,
    digit: DigitRed<B, M, L>,
) -> DigitUpToSix<B, M, L> {
    match digit {
        DigitRed::Of0(items) => DigitUpToSix::Of1(items.grow(side, item)),
        DigitRed::Of1(items) => DigitUpToSix::Of2(items.grow(side, item)),
        DigitRed::Of2(items) => DigitUpToSix::Of3(items.grow(side, item)),
        DigitRed::Of3(items) => DigitUpToSix::Of4(items.grow(side, item)),
        DigitRed::Of4(items) => DigitUpToSix::Of5(items.grow(side, item)),
        DigitRed::Of5(items) => DigitUpToSix::Of6(items.grow(side, item)),
    }
}
// from kt-runtime/spec/deque/digits.rs, in `next`
fn next<B: Part<Storage = M>, M: Policy, L: Level>(
    side: Side,
    digit: DigitUpToSeven<B, M, L>,
) -> Option<(Item<B, M, L>, DigitUpToSeven<B, M, L>)> {
    match digit {
        DigitUpToSeven::Of0(items) => {
            let [] = items;
            None
        }
        DigitUpToSeven::Of1(items) => {
            let (item, rest) = items.shrink(side);
            Some((item, DigitUpToSeven::Of0(rest)))
        }
        DigitUpToSeven::Of2(items) => {
            let (item, rest) = items.shrink(side);
            Some((item, DigitUpToSeven::Of1(rest)))
        }
        DigitUpToSeven::Of3(items) => {
            let (item, rest) = items.shrink(side);
            Some((item, DigitUpToSeven::Of2(rest)))
        }
        DigitUpToSeven::Of4(items) => {
            let (item, rest) = items.shrink(side);
            Some((item, DigitUpToSeven::Of3(rest)))
        }
        DigitUpToSeven::Of5(items) => {
            let (item, rest) = items.shrink(side);
            Some((item, DigitUpToSeven::Of4(rest)))
        }
        DigitUpToSeven::Of6(items) => {
            let (item, rest) = items.shrink(side);
            Some((item, DigitUpToSeven::Of5(rest)))
        }
        DigitUpToSeven::Of7(items) => {
            let (item, rest) = items.shrink(side);
            Some((item, DigitUpToSeven::Of6(rest)))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<3, 0>`
fn scan_3_0<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 3],
    ahead: [Item<B, M, L>; 0],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let [] = ahead;
        DigitCut::Missed(DigitRed::Of3(passed))
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<3, 1>`
fn scan_3_1<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 3],
    ahead: [Item<B, M, L>; 1],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_4_0(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of3(passed), item, DigitRed::Of0(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<3, 2>`
fn scan_3_2<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 3],
    ahead: [Item<B, M, L>; 2],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_4_1(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of3(passed), item, DigitRed::Of1(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<4, 0>`
fn scan_4_0<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 4],
    ahead: [Item<B, M, L>; 0],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let [] = ahead;
        DigitCut::Missed(DigitRed::Of4(passed))
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<4, 1>`
fn scan_4_1<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 4],
    ahead: [Item<B, M, L>; 1],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let (item, rest) = ahead.shrink(Side::Front);
        if passes(index, item.weight()) {
            scan_5_0(passed.grow(Side::Back, item), rest, index)
        } else {
            DigitCut::Hit(DigitRed::Of4(passed), item, DigitRed::Of0(rest))
        }
    }
}
// from kt-runtime/spec/deque/split.rs, in `scan::<5, 0>`
fn scan_5_0<B: Part<Storage = M>, M: Policy, L: Level>(
    passed: [Item<B, M, L>; 5],
    ahead: [Item<B, M, L>; 0],
    index: &mut usize,
) -> DigitCut<B, M, L> {
    {
        let [] = ahead;
        DigitCut::Missed(DigitRed::Of5(passed))
    }
}
