// Written by `kt-macros/kt-spec generate`. Change the specification, not this file.

pub type Between<L> = Option<Two<L>>;
pub type Buffer<L, N> = rt::Buffer<StoredTriple<Erased>, ThisPolicy, L, N>;
pub type Cargo<L> = (Stored<Next<L>>, Two<L>);
pub type Cut<L> = (Option<RootsRegular<L>>, Stored<L>, Option<RootsRegular<L>>);
pub type Few<L, N, Most> = rt::Few<StoredTriple<Erased>, ThisPolicy, L, N, Most>;
pub type Load<L> = rt::Load<StoredTriple<Erased>, ThisPolicy, L>;
pub type Loose<L> = (Buffer<L, Size<1>>, Option<RootsSemi<Next<L>>>, Buffer<L, Size<0>>);
pub type Seam = (
    Option<Member<ThisPolicy>>,
    Option<Member<ThisPolicy>>,
    Option<Member<ThisPolicy>>,
);
pub type Stored<L> = rt::Stored<StoredTriple<Erased>, ThisPolicy, L>;
pub type Two<L> = [Stored<L>; 2];
pub enum BodyLeftLeft<L: Level> {
    Hole(Hole<ThisPolicy, L>),
    Link(Segment<LinkLeftLeft<L>, ThisPolicy>),
}
unsafe impl<L: Level> Part for BodyLeftLeft<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Hole(a) => {
                V::open(visitor, "Body Left Left: Hole");
                Part::visit(a, visitor);
            }
            Self::Link(a) => {
                V::open(visitor, "Body Left Left: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyLeftLeft<L> {}
pub struct BodyLeftOnly<L: Level>(pub Segment<LinkLeftOnly<L>, ThisPolicy>);
unsafe impl<L: Level> Part for BodyLeftOnly<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Body Left Only: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyLeftOnly<L> {}
pub struct BodyLeftRight<L: Level>(pub Segment<LinkLeftRight<L>, ThisPolicy>);
unsafe impl<L: Level> Part for BodyLeftRight<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Body Left Right: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyLeftRight<L> {}
pub struct BodyOnlyLeft<L: Level>(pub Segment<LinkOnlyLeft<L>, ThisPolicy>);
unsafe impl<L: Level> Part for BodyOnlyLeft<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Body Only Left: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyOnlyLeft<L> {}
pub enum BodyOnlyOnly<L: Level> {
    Hole(Hole<ThisPolicy, L>),
    Link(Segment<LinkOnlyOnly<L>, ThisPolicy>),
}
unsafe impl<L: Level> Part for BodyOnlyOnly<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Hole(a) => {
                V::open(visitor, "Body Only Only: Hole");
                Part::visit(a, visitor);
            }
            Self::Link(a) => {
                V::open(visitor, "Body Only Only: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyOnlyOnly<L> {}
pub struct BodyOnlyRight<L: Level>(pub Segment<LinkOnlyRight<L>, ThisPolicy>);
unsafe impl<L: Level> Part for BodyOnlyRight<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Body Only Right: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyOnlyRight<L> {}
pub struct BodyRightLeft<L: Level>(pub Segment<LinkRightLeft<L>, ThisPolicy>);
unsafe impl<L: Level> Part for BodyRightLeft<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Body Right Left: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyRightLeft<L> {}
pub struct BodyRightOnly<L: Level>(pub Segment<LinkRightOnly<L>, ThisPolicy>);
unsafe impl<L: Level> Part for BodyRightOnly<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Body Right Only: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyRightOnly<L> {}
pub enum BodyRightRight<L: Level> {
    Hole(Hole<ThisPolicy, L>),
    Link(Segment<LinkRightRight<L>, ThisPolicy>),
}
unsafe impl<L: Level> Part for BodyRightRight<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Hole(a) => {
                V::open(visitor, "Body Right Right: Hole");
                Part::visit(a, visitor);
            }
            Self::Link(a) => {
                V::open(visitor, "Body Right Right: Link");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for BodyRightRight<L> {}
pub enum ChainLeftAny<L: Level> {
    PacketOnly(Threaded<BodyLeftOnly<L>, FootOnlyAny<Erased>>),
    PacketLeft(Threaded<BodyLeftLeft<L>, FootLeftAny<Erased>>),
    PacketRight(Threaded<BodyLeftRight<L>, FootRightAny<Erased>>),
}
unsafe impl<L: Level> Part for ChainLeftAny<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::PacketOnly(a) => {
                V::open(visitor, "Chain Left Any: Packet Only");
                Part::visit(a, visitor);
            }
            Self::PacketLeft(a) => {
                V::open(visitor, "Chain Left Any: Packet Left");
                Part::visit(a, visitor);
            }
            Self::PacketRight(a) => {
                V::open(visitor, "Chain Left Any: Packet Right");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for ChainLeftAny<L> {}
pub enum ChainLeftGreen<L: Level> {
    PacketOnly(Threaded<BodyLeftOnly<L>, FootOnlyGreen<Erased>>),
    PacketLeft(Threaded<BodyLeftLeft<L>, FootLeftGreen<Erased>>),
    PacketRight(Threaded<BodyLeftRight<L>, FootRightGreen<Erased>>),
}
unsafe impl<L: Level> Part for ChainLeftGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::PacketOnly(a) => {
                V::open(visitor, "Chain Left Green: Packet Only");
                Part::visit(a, visitor);
            }
            Self::PacketLeft(a) => {
                V::open(visitor, "Chain Left Green: Packet Left");
                Part::visit(a, visitor);
            }
            Self::PacketRight(a) => {
                V::open(visitor, "Chain Left Green: Packet Right");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for ChainLeftGreen<L> {}
pub enum ChainOnlyAny<L: Level> {
    PacketOnly(Threaded<BodyOnlyOnly<L>, FootOnlyAny<Erased>>),
    PacketLeft(Threaded<BodyOnlyLeft<L>, FootLeftAny<Erased>>),
    PacketRight(Threaded<BodyOnlyRight<L>, FootRightAny<Erased>>),
}
unsafe impl<L: Level> Part for ChainOnlyAny<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::PacketOnly(a) => {
                V::open(visitor, "Chain Only Any: Packet Only");
                Part::visit(a, visitor);
            }
            Self::PacketLeft(a) => {
                V::open(visitor, "Chain Only Any: Packet Left");
                Part::visit(a, visitor);
            }
            Self::PacketRight(a) => {
                V::open(visitor, "Chain Only Any: Packet Right");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for ChainOnlyAny<L> {}
pub enum ChainOnlyGreen<L: Level> {
    PacketOnly(Threaded<BodyOnlyOnly<L>, FootOnlyGreen<Erased>>),
    PacketLeft(Threaded<BodyOnlyLeft<L>, FootLeftGreen<Erased>>),
    PacketRight(Threaded<BodyOnlyRight<L>, FootRightGreen<Erased>>),
}
unsafe impl<L: Level> Part for ChainOnlyGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::PacketOnly(a) => {
                V::open(visitor, "Chain Only Green: Packet Only");
                Part::visit(a, visitor);
            }
            Self::PacketLeft(a) => {
                V::open(visitor, "Chain Only Green: Packet Left");
                Part::visit(a, visitor);
            }
            Self::PacketRight(a) => {
                V::open(visitor, "Chain Only Green: Packet Right");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for ChainOnlyGreen<L> {}
pub enum ChainRightAny<L: Level> {
    PacketOnly(Threaded<BodyRightOnly<L>, FootOnlyAny<Erased>>),
    PacketLeft(Threaded<BodyRightLeft<L>, FootLeftAny<Erased>>),
    PacketRight(Threaded<BodyRightRight<L>, FootRightAny<Erased>>),
}
unsafe impl<L: Level> Part for ChainRightAny<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::PacketOnly(a) => {
                V::open(visitor, "Chain Right Any: Packet Only");
                Part::visit(a, visitor);
            }
            Self::PacketLeft(a) => {
                V::open(visitor, "Chain Right Any: Packet Left");
                Part::visit(a, visitor);
            }
            Self::PacketRight(a) => {
                V::open(visitor, "Chain Right Any: Packet Right");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for ChainRightAny<L> {}
pub enum ChainRightGreen<L: Level> {
    PacketOnly(Threaded<BodyRightOnly<L>, FootOnlyGreen<Erased>>),
    PacketLeft(Threaded<BodyRightLeft<L>, FootLeftGreen<Erased>>),
    PacketRight(Threaded<BodyRightRight<L>, FootRightGreen<Erased>>),
}
unsafe impl<L: Level> Part for ChainRightGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::PacketOnly(a) => {
                V::open(visitor, "Chain Right Green: Packet Only");
                Part::visit(a, visitor);
            }
            Self::PacketLeft(a) => {
                V::open(visitor, "Chain Right Green: Packet Left");
                Part::visit(a, visitor);
            }
            Self::PacketRight(a) => {
                V::open(visitor, "Chain Right Green: Packet Right");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for ChainRightGreen<L> {}
pub enum Ends<L: Level> {
    One(Stored<L>),
    Two(Stored<L>, Option<RootsSemi<L>>, Stored<L>),
}
impl<L: Level> NoDrop for Ends<L> {}
pub enum Filled<L: Level> {
    Green(Buffer<L, Size<8>>, Option<RootsSemi<Next<L>>>),
    Short(Few<L, Size<0>, Size<7>>),
}
impl<L: Level> NoDrop for Filled<L> {}
pub enum FootLeftAny<L: Level> {
    TailGreen(Ptr<TailLeftGreen<L>, ThisPolicy>),
    TailRed(Ptr<TailLeftRed<L>, ThisPolicy>),
}
unsafe impl<L: Level> Part for FootLeftAny<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::TailGreen(a) => {
                V::open(visitor, "Foot Left Any: Tail Green");
                Part::visit(a, visitor);
            }
            Self::TailRed(a) => {
                V::open(visitor, "Foot Left Any: Tail Red");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for FootLeftAny<L> {}
impl<L: Level> Leveled for FootLeftAny<L> {
    type At<Other: Level> = FootLeftAny<Other>;
}
pub struct FootLeftGreen<L: Level>(pub Ptr<TailLeftGreen<L>, ThisPolicy>);
unsafe impl<L: Level> Part for FootLeftGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Foot Left Green: Tail Green");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for FootLeftGreen<L> {}
impl<L: Level> Leveled for FootLeftGreen<L> {
    type At<Other: Level> = FootLeftGreen<Other>;
}
pub enum FootOnlyAny<L: Level> {
    TailGreen(Ptr<TailOnlyGreen<L>, ThisPolicy>),
    TailRed(Ptr<TailOnlyRed<L>, ThisPolicy>),
}
unsafe impl<L: Level> Part for FootOnlyAny<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::TailGreen(a) => {
                V::open(visitor, "Foot Only Any: Tail Green");
                Part::visit(a, visitor);
            }
            Self::TailRed(a) => {
                V::open(visitor, "Foot Only Any: Tail Red");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for FootOnlyAny<L> {}
impl<L: Level> Leveled for FootOnlyAny<L> {
    type At<Other: Level> = FootOnlyAny<Other>;
}
pub struct FootOnlyGreen<L: Level>(pub Ptr<TailOnlyGreen<L>, ThisPolicy>);
unsafe impl<L: Level> Part for FootOnlyGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Foot Only Green: Tail Green");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for FootOnlyGreen<L> {}
impl<L: Level> Leveled for FootOnlyGreen<L> {
    type At<Other: Level> = FootOnlyGreen<Other>;
}
pub enum FootRightAny<L: Level> {
    TailGreen(Ptr<TailRightGreen<L>, ThisPolicy>),
    TailRed(Ptr<TailRightRed<L>, ThisPolicy>),
}
unsafe impl<L: Level> Part for FootRightAny<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::TailGreen(a) => {
                V::open(visitor, "Foot Right Any: Tail Green");
                Part::visit(a, visitor);
            }
            Self::TailRed(a) => {
                V::open(visitor, "Foot Right Any: Tail Red");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for FootRightAny<L> {}
impl<L: Level> Leveled for FootRightAny<L> {
    type At<Other: Level> = FootRightAny<Other>;
}
pub struct FootRightGreen<L: Level>(pub Ptr<TailRightGreen<L>, ThisPolicy>);
unsafe impl<L: Level> Part for FootRightGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Foot Right Green: Tail Green");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for FootRightGreen<L> {}
impl<L: Level> Leveled for FootRightGreen<L> {
    type At<Other: Level> = FootRightGreen<Other>;
}
pub enum LinkLeftLeft<L: Level> {
    NodeYellow(Buffer<L, Size<7>>, StepYellowLeft<Next<L>>, Two<L>),
    NodeOrange(Buffer<L, Size<6>>, StepOrangeLeft<Next<L>>, Two<L>),
}
unsafe impl<L: Level> Part for LinkLeftLeft<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Left Left: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Left Left: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkLeftLeft<L> {}
pub enum LinkLeftOnly<L: Level> {
    NodeYellow(Buffer<L, Size<7>>, StepYellowOnly<Next<L>>, Two<L>),
    NodeOrange(Buffer<L, Size<6>>, StepOrangeOnly<Next<L>>, Two<L>),
}
unsafe impl<L: Level> Part for LinkLeftOnly<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Left Only: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Left Only: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkLeftOnly<L> {}
pub enum LinkLeftRight<L: Level> {
    NodeYellow(Buffer<L, Size<7>>, StepYellowRight<Next<L>>, Two<L>),
    NodeOrange(Buffer<L, Size<6>>, StepOrangeRight<Next<L>>, Two<L>),
}
unsafe impl<L: Level> Part for LinkLeftRight<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Left Right: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Left Right: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkLeftRight<L> {}
pub enum LinkOnlyLeft<L: Level> {
    NodeYellow(Buffer<L, Size<7>>, StepYellowLeft<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Buffer<L, Size<6>>, StepOrangeLeft<Next<L>>, Buffer<L, Size<6>>),
}
unsafe impl<L: Level> Part for LinkOnlyLeft<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Only Left: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Only Left: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkOnlyLeft<L> {}
pub enum LinkOnlyOnly<L: Level> {
    NodeYellow(Buffer<L, Size<7>>, StepYellowOnly<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Buffer<L, Size<6>>, StepOrangeOnly<Next<L>>, Buffer<L, Size<6>>),
}
unsafe impl<L: Level> Part for LinkOnlyOnly<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Only Only: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Only Only: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkOnlyOnly<L> {}
pub enum LinkOnlyRight<L: Level> {
    NodeYellow(Buffer<L, Size<7>>, StepYellowRight<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Buffer<L, Size<6>>, StepOrangeRight<Next<L>>, Buffer<L, Size<6>>),
}
unsafe impl<L: Level> Part for LinkOnlyRight<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Only Right: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Only Right: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkOnlyRight<L> {}
pub enum LinkRightLeft<L: Level> {
    NodeYellow(Two<L>, StepYellowLeft<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Two<L>, StepOrangeLeft<Next<L>>, Buffer<L, Size<6>>),
}
unsafe impl<L: Level> Part for LinkRightLeft<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Right Left: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Right Left: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkRightLeft<L> {}
pub enum LinkRightOnly<L: Level> {
    NodeYellow(Two<L>, StepYellowOnly<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Two<L>, StepOrangeOnly<Next<L>>, Buffer<L, Size<6>>),
}
unsafe impl<L: Level> Part for LinkRightOnly<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Right Only: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Right Only: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkRightOnly<L> {}
pub enum LinkRightRight<L: Level> {
    NodeYellow(Two<L>, StepYellowRight<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Two<L>, StepOrangeRight<Next<L>>, Buffer<L, Size<6>>),
}
unsafe impl<L: Level> Part for LinkRightRight<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::NodeYellow(a, b, c) => {
                V::open(visitor, "Link Right Right: Node Yellow");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
            Self::NodeOrange(a, b, c) => {
                V::open(visitor, "Link Right Right: Node Orange");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for LinkRightRight<L> {}
pub enum Many<L: Level> {
    Lone(Buffer<L, Size<12>>),
    NodeGreen(Buffer<L, Size<8>>, RootsSemi<Next<L>>, Buffer<L, Size<8>>),
    NodeYellow(Buffer<L, Size<7>>, RootsSemi<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Buffer<L, Size<6>>, RootsLeftGreen<Next<L>>, Buffer<L, Size<6>>),
    NodeRed(Buffer<L, Size<5>>, RootsRegular<Next<L>>, Buffer<L, Size<5>>),
    Two(ChainLeftAny<L>, ChainRightAny<L>),
}
impl<L: Level> NoDrop for Many<L> {}
pub enum Operand<L: Level> {
    Few(Few<L, Size<1>, Size<11>>),
    Many(Many<L>),
}
impl<L: Level> NoDrop for Operand<L> {}
pub enum PathOrange<L: Level> {
    ToOnly(Threaded<StepOrangeOnly<L>, FootOnlyAny<Erased>>),
    ToLeft(Threaded<StepOrangeLeft<L>, FootLeftAny<Erased>>),
    ToRight(Threaded<StepOrangeRight<L>, FootRightAny<Erased>>),
}
impl<L: Level> NoDrop for PathOrange<L> {}
pub enum PathYellow<L: Level> {
    ToOnly(Threaded<StepYellowOnly<L>, FootOnlyAny<Erased>>),
    ToLeft(Threaded<StepYellowLeft<L>, FootLeftAny<Erased>>),
    ToRight(Threaded<StepYellowRight<L>, FootRightAny<Erased>>),
}
impl<L: Level> NoDrop for PathYellow<L> {}
pub enum RemainderLeft<L: Level> {
    Root(ChainLeftAny<L>),
    Few(Few<L, Size<6>, Size<6>>),
}
impl<L: Level> NoDrop for RemainderLeft<L> {}
pub enum RemainderRight<L: Level> {
    Root(ChainRightAny<L>),
    Few(Few<L, Size<6>, Size<6>>),
}
impl<L: Level> NoDrop for RemainderRight<L> {}
pub enum RootsFirstGreen<L: Level> {
    One(ChainOnlyGreen<L>),
    Two(ChainLeftGreen<L>, ChainRightAny<L>),
}
unsafe impl<L: Level> Part for RootsFirstGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::One(a) => {
                V::open(visitor, "Roots FirstGreen: One");
                Part::visit(a, visitor);
            }
            Self::Two(a, b) => {
                V::open(visitor, "Roots FirstGreen: Two");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for RootsFirstGreen<L> {}
pub enum RootsLastGreen<L: Level> {
    One(ChainOnlyGreen<L>),
    Two(ChainLeftAny<L>, ChainRightGreen<L>),
}
unsafe impl<L: Level> Part for RootsLastGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::One(a) => {
                V::open(visitor, "Roots LastGreen: One");
                Part::visit(a, visitor);
            }
            Self::Two(a, b) => {
                V::open(visitor, "Roots LastGreen: Two");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for RootsLastGreen<L> {}
pub enum RootsLeftGreen<L: Level> {
    One(ChainOnlyAny<L>),
    Two(ChainLeftGreen<L>, ChainRightAny<L>),
}
unsafe impl<L: Level> Part for RootsLeftGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::One(a) => {
                V::open(visitor, "Roots LeftGreen: One");
                Part::visit(a, visitor);
            }
            Self::Two(a, b) => {
                V::open(visitor, "Roots LeftGreen: Two");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for RootsLeftGreen<L> {}
pub enum RootsRegular<L: Level> {
    One(ChainOnlyGreen<L>),
    Two(ChainLeftGreen<L>, ChainRightGreen<L>),
}
unsafe impl<L: Level> Part for RootsRegular<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::One(a) => {
                V::open(visitor, "Roots Regular: One");
                Part::visit(a, visitor);
            }
            Self::Two(a, b) => {
                V::open(visitor, "Roots Regular: Two");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for RootsRegular<L> {}
pub enum RootsSemi<L: Level> {
    One(ChainOnlyAny<L>),
    Two(ChainLeftAny<L>, ChainRightAny<L>),
}
unsafe impl<L: Level> Part for RootsSemi<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::One(a) => {
                V::open(visitor, "Roots Semi: One");
                Part::visit(a, visitor);
            }
            Self::Two(a, b) => {
                V::open(visitor, "Roots Semi: Two");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for RootsSemi<L> {}
pub struct Spine(pub Option<RootsRegular<Erased>>);
unsafe impl Part for Spine {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a) => {
                V::open(visitor, "Spine");
                Part::visit(a, visitor);
            }
        }
        V::close(visitor);
    }
}
impl NoDrop for Spine {}
pub enum StepOrangeLeft<L: Level> {
    Only(BodyOnlyLeft<L>),
    Right(ChainLeftGreen<L>, BodyRightLeft<L>),
}
unsafe impl<L: Level> Part for StepOrangeLeft<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Only(a) => {
                V::open(visitor, "Step Orange Left: Only");
                Part::visit(a, visitor);
            }
            Self::Right(a, b) => {
                V::open(visitor, "Step Orange Left: Right");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for StepOrangeLeft<L> {}
pub enum StepOrangeOnly<L: Level> {
    Only(BodyOnlyOnly<L>),
    Right(ChainLeftGreen<L>, BodyRightOnly<L>),
}
unsafe impl<L: Level> Part for StepOrangeOnly<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Only(a) => {
                V::open(visitor, "Step Orange Only: Only");
                Part::visit(a, visitor);
            }
            Self::Right(a, b) => {
                V::open(visitor, "Step Orange Only: Right");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for StepOrangeOnly<L> {}
pub enum StepOrangeRight<L: Level> {
    Only(BodyOnlyRight<L>),
    Right(ChainLeftGreen<L>, BodyRightRight<L>),
}
unsafe impl<L: Level> Part for StepOrangeRight<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Only(a) => {
                V::open(visitor, "Step Orange Right: Only");
                Part::visit(a, visitor);
            }
            Self::Right(a, b) => {
                V::open(visitor, "Step Orange Right: Right");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for StepOrangeRight<L> {}
pub enum StepYellowLeft<L: Level> {
    Only(BodyOnlyLeft<L>),
    Left(BodyLeftLeft<L>, ChainRightAny<L>),
}
unsafe impl<L: Level> Part for StepYellowLeft<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Only(a) => {
                V::open(visitor, "Step Yellow Left: Only");
                Part::visit(a, visitor);
            }
            Self::Left(a, b) => {
                V::open(visitor, "Step Yellow Left: Left");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for StepYellowLeft<L> {}
pub enum StepYellowOnly<L: Level> {
    Only(BodyOnlyOnly<L>),
    Left(BodyLeftOnly<L>, ChainRightAny<L>),
}
unsafe impl<L: Level> Part for StepYellowOnly<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Only(a) => {
                V::open(visitor, "Step Yellow Only: Only");
                Part::visit(a, visitor);
            }
            Self::Left(a, b) => {
                V::open(visitor, "Step Yellow Only: Left");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for StepYellowOnly<L> {}
pub enum StepYellowRight<L: Level> {
    Only(BodyOnlyRight<L>),
    Left(BodyLeftRight<L>, ChainRightAny<L>),
}
unsafe impl<L: Level> Part for StepYellowRight<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Only(a) => {
                V::open(visitor, "Step Yellow Right: Only");
                Part::visit(a, visitor);
            }
            Self::Left(a, b) => {
                V::open(visitor, "Step Yellow Right: Left");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for StepYellowRight<L> {}
pub enum StoredTriple<L: Level> {
    Small(Buffer<L, Size<3>>),
    Big(Buffer<L, Size<3>>, Option<RootsSemi<Next<L>>>, Buffer<L, Size<3>>),
}
unsafe impl<L: Level> Part for StoredTriple<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Small(a) => {
                V::open(visitor, "StoredTriple: Small");
                Part::visit(a, visitor);
            }
            Self::Big(a, b, c) => {
                V::open(visitor, "StoredTriple: Big");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for StoredTriple<L> {}
impl<L: Level> Leveled for StoredTriple<L> {
    type At<Other: Level> = StoredTriple<Other>;
}
pub enum TailLeftGreen<L: Level> {
    Leaf(Buffer<L, Size<5>>, Two<L>),
    Node(Buffer<L, Size<8>>, RootsSemi<Next<L>>, Two<L>),
}
unsafe impl<L: Level> Part for TailLeftGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Leaf(a, b) => {
                V::open(visitor, "Tail Left Green: Leaf");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
            Self::Node(a, b, c) => {
                V::open(visitor, "Tail Left Green: Node");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for TailLeftGreen<L> {}
pub struct TailLeftRed<L: Level>(
    pub Buffer<L, Size<5>>,
    pub RootsRegular<Next<L>>,
    pub Two<L>,
);
unsafe impl<L: Level> Part for TailLeftRed<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a, b, c) => {
                V::open(visitor, "Tail Left Red: Node");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for TailLeftRed<L> {}
pub enum TailOnlyGreen<L: Level> {
    Lone(Buffer<L, Size<1>>),
    Node(Buffer<L, Size<8>>, RootsSemi<Next<L>>, Buffer<L, Size<8>>),
}
unsafe impl<L: Level> Part for TailOnlyGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Lone(a) => {
                V::open(visitor, "Tail Only Green: Lone");
                Part::visit(a, visitor);
            }
            Self::Node(a, b, c) => {
                V::open(visitor, "Tail Only Green: Node");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for TailOnlyGreen<L> {}
pub struct TailOnlyRed<L: Level>(
    pub Buffer<L, Size<5>>,
    pub RootsRegular<Next<L>>,
    pub Buffer<L, Size<5>>,
);
unsafe impl<L: Level> Part for TailOnlyRed<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a, b, c) => {
                V::open(visitor, "Tail Only Red: Node");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for TailOnlyRed<L> {}
pub enum TailRightGreen<L: Level> {
    Leaf(Two<L>, Buffer<L, Size<5>>),
    Node(Two<L>, RootsSemi<Next<L>>, Buffer<L, Size<8>>),
}
unsafe impl<L: Level> Part for TailRightGreen<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self::Leaf(a, b) => {
                V::open(visitor, "Tail Right Green: Leaf");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
            }
            Self::Node(a, b, c) => {
                V::open(visitor, "Tail Right Green: Node");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for TailRightGreen<L> {}
pub struct TailRightRed<L: Level>(
    pub Two<L>,
    pub RootsRegular<Next<L>>,
    pub Buffer<L, Size<5>>,
);
unsafe impl<L: Level> Part for TailRightRed<L> {
    type Storage = ThisPolicy;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a, b, c) => {
                V::open(visitor, "Tail Right Red: Node");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<L: Level> NoDrop for TailRightRed<L> {}
pub enum TripleLeftAny<L: Level> {
    Leaf(Buffer<L, Size<5>>, Two<L>),
    NodeGreen(Buffer<L, Size<8>>, RootsSemi<Next<L>>, Two<L>),
    NodeYellow(Buffer<L, Size<7>>, RootsSemi<Next<L>>, Two<L>),
    NodeOrange(Buffer<L, Size<6>>, RootsLeftGreen<Next<L>>, Two<L>),
    NodeRed(Buffer<L, Size<5>>, RootsRegular<Next<L>>, Two<L>),
}
impl<L: Level> NoDrop for TripleLeftAny<L> {}
pub enum TripleLeftGreen<L: Level> {
    Leaf(Buffer<L, Size<5>>, Two<L>),
    NodeGreen(Buffer<L, Size<8>>, RootsSemi<Next<L>>, Two<L>),
    NodeYellow(Buffer<L, Size<7>>, RootsFirstGreen<Next<L>>, Two<L>),
    NodeOrange(Buffer<L, Size<6>>, RootsRegular<Next<L>>, Two<L>),
}
impl<L: Level> NoDrop for TripleLeftGreen<L> {}
pub enum TripleOnlyAny<L: Level> {
    Lone(Buffer<L, Size<1>>),
    NodeGreen(Buffer<L, Size<8>>, RootsSemi<Next<L>>, Buffer<L, Size<8>>),
    NodeYellow(Buffer<L, Size<7>>, RootsSemi<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Buffer<L, Size<6>>, RootsLeftGreen<Next<L>>, Buffer<L, Size<6>>),
    NodeRed(Buffer<L, Size<5>>, RootsRegular<Next<L>>, Buffer<L, Size<5>>),
}
impl<L: Level> NoDrop for TripleOnlyAny<L> {}
pub enum TripleOnlyGreen<L: Level> {
    Lone(Buffer<L, Size<1>>),
    NodeGreen(Buffer<L, Size<8>>, RootsSemi<Next<L>>, Buffer<L, Size<8>>),
    NodeYellow(Buffer<L, Size<7>>, RootsFirstGreen<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Buffer<L, Size<6>>, RootsRegular<Next<L>>, Buffer<L, Size<6>>),
}
impl<L: Level> NoDrop for TripleOnlyGreen<L> {}
pub enum TripleRightAny<L: Level> {
    Leaf(Two<L>, Buffer<L, Size<5>>),
    NodeGreen(Two<L>, RootsSemi<Next<L>>, Buffer<L, Size<8>>),
    NodeYellow(Two<L>, RootsSemi<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Two<L>, RootsLeftGreen<Next<L>>, Buffer<L, Size<6>>),
    NodeRed(Two<L>, RootsRegular<Next<L>>, Buffer<L, Size<5>>),
}
impl<L: Level> NoDrop for TripleRightAny<L> {}
pub enum TripleRightGreen<L: Level> {
    Leaf(Two<L>, Buffer<L, Size<5>>),
    NodeGreen(Two<L>, RootsSemi<Next<L>>, Buffer<L, Size<8>>),
    NodeYellow(Two<L>, RootsFirstGreen<Next<L>>, Buffer<L, Size<7>>),
    NodeOrange(Two<L>, RootsRegular<Next<L>>, Buffer<L, Size<6>>),
}
impl<L: Level> NoDrop for TripleRightGreen<L> {}
#[inline(never)]
// from kt-macros/spec/concat.rs, in `join_around`
pub fn join_around<L: Top>(
    mut front: Option<RootsRegular<L>>,
    seam: Seam,
    back: Option<RootsRegular<L>>,
) -> Fallible<Option<RootsRegular<L>>> {
    let (first, second, third) = seam;
    let (first, second, third) = if let None = third {
        (None, first, second)
    } else {
        (first, second, third)
    };
    push_any(&mut front, first)?;
    let only = match (second, third) {
        (Some(second), Some(third)) => {
            return join(front, Some([ground(second), ground(third)]), back);
        }
        (None, only) => only,
        (only, None) => only,
    };
    push_any(&mut front, only)?;
    join(front, None, back)
}
// from kt-macros/spec/pop.rs, in `pop_chunk`
pub fn pop_chunk<L: Top>(
    side: Side,
    forest: &mut Option<RootsRegular<L>>,
) -> Fallible<Option<Member<ThisPolicy>>> {
    let popped = match side {
        Side::Front => pop_front(forest),
        Side::Back => pop_back(forest),
    };
    let Some(stored) = popped? else { return Ok(None) };
    Ok(Some(unground(stored)))
}
// from kt-macros/spec/push.rs, in `push_chunk`
pub fn push_chunk<L: Top>(
    side: Side,
    chunk: Member<ThisPolicy>,
    forest: &mut Option<RootsRegular<L>>,
) -> Fallible<()> {
    match side {
        Side::Front => push_front_regular(ground(chunk), forest),
        Side::Back => push_back_regular(ground(chunk), forest),
    }
}
// from kt-macros/spec/split.rs, in `recut`
pub fn recut<L: Top>(
    forest: &Option<RootsRegular<L>>,
    index: &mut usize,
) -> Fallible<Option<RootsRegular<L>>> {
    let Some((mut before, stored, after)) = split(&relax_forest(share(forest)), index)?
    else {
        return Ok(share(forest));
    };
    push_back_regular(stored, &mut before)?;
    join(before, None, after)
}
// from kt-macros/spec/split.rs, in `split_at_chunk`
pub fn split_at_chunk<L: Top>(
    forest: &Option<RootsRegular<L>>,
    index: &mut usize,
) -> Fallible<
    Option<(Option<RootsRegular<L>>, Member<ThisPolicy>, Option<RootsRegular<L>>)>,
> {
    let Some((before, stored, after)) = split(&relax_forest(share(forest)), index)? else {
        return Ok(None)
    };
    Ok(Some((before, unground(stored), after)))
}
// from kt-macros/spec/concat.rs, in `push_any`
fn push_any<L: Top>(
    forest: &mut Option<RootsRegular<L>>,
    chunk: Option<Member<ThisPolicy>>,
) -> Fallible<()> {
    if let Some(chunk) = chunk {
        push_back_regular(ground(chunk), forest)
    } else {
        Ok(())
    }
}
// from kt-macros/spec/concat.rs, in `join`
fn join<L: Level>(
    front: Option<RootsRegular<L>>,
    between: Between<L>,
    back: Option<RootsRegular<L>>,
) -> Fallible<Option<RootsRegular<L>>> {
    let (front, back) = match (front, back) {
        (Some(front), Some(back)) => (front, back),
        (None, only) => return push_between_front(between, only),
        (only, None) => return push_between_back(between, only),
    };
    let both = if weigh(&back) < weigh(&front) {
        concat_heavier_front(front, between, relax_roots_regular_semi(back))
    } else {
        concat_heavier_back(back, between, relax_roots_regular_semi(front))
    };
    Ok(Some(regularize(both?)?))
}
// from kt-macros/spec/pop.rs, in `pop::<Front>`
fn pop_front<L: Level>(
    forest: &mut Option<RootsRegular<L>>,
) -> Fallible<Option<Stored<L>>> {
    let Some(roots) = forest else { return Ok(None) };
    let spare = match roots {
        RootsRegular::One(only) => pop_spare_front_only(only),
        RootsRegular::Two(near, _) => pop_spare_front_left(near),
    };
    if let Some(stored) = spare? {
        return Ok(Some(stored));
    }
    let (stored, rest) = take_and_repair_front_left(share(roots))?;
    *forest = rest;
    Ok(Some(stored))
}
// from kt-macros/spec/pop.rs, in `pop::<Back>`
fn pop_back<L: Level>(
    forest: &mut Option<RootsRegular<L>>,
) -> Fallible<Option<Stored<L>>> {
    let Some(roots) = forest else { return Ok(None) };
    let spare = match roots {
        RootsRegular::One(only) => pop_spare_back_only(only),
        RootsRegular::Two(_, near) => pop_spare_back_right(near),
    };
    if let Some(stored) = spare? {
        return Ok(Some(stored));
    }
    let (stored, rest) = take_and_repair_back_right(share(roots))?;
    *forest = rest;
    Ok(Some(stored))
}
// from kt-macros/spec/push.rs, in `push::<Front, Regular>`
fn push_front_regular<L: Level>(
    stored: Stored<L>,
    forest: &mut Option<RootsRegular<L>>,
) -> Fallible<()> {
    match forest {
        Some(roots) => push_roots_front_regular(load_of(stored), roots),
        None => {
            *forest = Some(singleton_regular(stored)?);
            Ok(())
        }
    }
}
// from kt-macros/spec/push.rs, in `push::<Back, Regular>`
fn push_back_regular<L: Level>(
    stored: Stored<L>,
    forest: &mut Option<RootsRegular<L>>,
) -> Fallible<()> {
    match forest {
        Some(roots) => push_roots_back_regular(load_of(stored), roots),
        None => {
            *forest = Some(singleton_regular(stored)?);
            Ok(())
        }
    }
}
// from kt-macros/spec/split.rs, in `split`
fn split<L: Level>(
    forest: &Option<RootsSemi<L>>,
    index: &mut usize,
) -> Fallible<Option<Cut<L>>> {
    let Some(roots) = forest else { return Ok(None) };
    if passes(index, weigh(roots)) {
        return Ok(None);
    }
    let (prefix, child, suffix) = flatten(share(roots))?;
    if let Some((before, hit, after)) = prefix.split(index)? {
        return Ok(Some((lone_or_empty(before)?, hit, rebuild(after, child, suffix)?)));
    }
    if let Some((child_before, stored, child_after)) = split(&child, index)? {
        let (child_before, buffer, child_after) = narrow::<
            L,
        >(child_before, stored, child_after, index)?;
        let Some((before, hit, after)) = buffer.split(index)? else { return Ok(None) };
        let front = rebuild(prefix.weaken(), relax_forest(child_before), before)?;
        return Ok(
            Some((front, hit, rebuild(after, relax_forest(child_after), suffix)?)),
        );
    }
    let Some((before, hit, after)) = suffix.split(index)? else { return Ok(None) };
    Ok(Some((rebuild(prefix.weaken(), child, before)?, hit, lone_or_empty(after)?)))
}
// from kt-macros/spec/packets.rs, in `relax_forest`
fn relax_forest<L: Level>(forest: Option<RootsRegular<L>>) -> Option<RootsSemi<L>> {
    if let Some(roots) = forest { Some(relax_roots_regular_semi(roots)) } else { None }
}
// from kt-macros/spec/concat.rs, in `push_between::<Front>`
fn push_between_front<L: Level>(
    between: Between<L>,
    mut forest: Option<RootsRegular<L>>,
) -> Fallible<Option<RootsRegular<L>>> {
    if let Some([outer, inner]) = between {
        push_front_regular(inner, &mut forest)?;
        push_front_regular(outer, &mut forest)?;
    }
    Ok(forest)
}
// from kt-macros/spec/concat.rs, in `push_between::<Back>`
fn push_between_back<L: Level>(
    between: Between<L>,
    mut forest: Option<RootsRegular<L>>,
) -> Fallible<Option<RootsRegular<L>>> {
    if let Some([inner, outer]) = between {
        push_back_regular(inner, &mut forest)?;
        push_back_regular(outer, &mut forest)?;
    }
    Ok(forest)
}
#[inline(never)]
// from kt-macros/spec/hoist.rs, in `concat_heavier::<Front>`
fn concat_heavier_front<L: Level>(
    heavier: RootsRegular<L>,
    between: Between<L>,
    other: RootsSemi<L>,
) -> Fallible<RootsSemi<L>> {
    let heavier = match heavier {
        RootsRegular::One(only) => RootsSemi::One(relax_only(only)),
        RootsRegular::Two(near, far) => {
            let far = relax_right(far);
            if outweighs(weigh(&far), weigh(&near), weigh(&other)) {
                return concat_lopsided_front_left(near, far, between, other);
            }
            RootsSemi::Two(relax_left(near), far)
        }
    };
    concat(heavier, between, other)
}
// from kt-macros/spec/packets.rs, in `relax_roots::<Regular, Semi>`
fn relax_roots_regular_semi<L: Level>(roots: RootsRegular<L>) -> RootsSemi<L> {
    match roots {
        RootsRegular::One(only) => RootsSemi::One(relax_root_only_regular_semi(only)),
        RootsRegular::Two(left, right) => {
            RootsSemi::Two(
                relax_root_left_regular_semi(left),
                relax_root_right_regular_semi(right),
            )
        }
    }
}
#[inline(never)]
// from kt-macros/spec/hoist.rs, in `concat_heavier::<Back>`
fn concat_heavier_back<L: Level>(
    heavier: RootsRegular<L>,
    between: Between<L>,
    other: RootsSemi<L>,
) -> Fallible<RootsSemi<L>> {
    let heavier = match heavier {
        RootsRegular::One(only) => RootsSemi::One(relax_only(only)),
        RootsRegular::Two(far, near) => {
            let far = relax_left(far);
            if outweighs(weigh(&far), weigh(&near), weigh(&other)) {
                return concat_lopsided_back_right(near, far, between, other);
            }
            RootsSemi::Two(far, relax_right(near))
        }
    };
    concat(other, between, heavier)
}
// from kt-macros/spec/repair.rs, in `regularize`
fn regularize<L: Level>(roots: RootsSemi<L>) -> Fallible<RootsRegular<L>> {
    Ok(
        match roots {
            RootsSemi::One(only) => RootsRegular::One(green_chain_only(only)?),
            RootsSemi::Two(left, right) => {
                RootsRegular::Two(green_chain_left(left)?, green_chain_right(right)?)
            }
        },
    )
}
// from kt-macros/spec/pop.rs, in `pop_spare::<Front, Only>`
fn pop_spare_front_only<L: Level>(
    chain: &mut ChainOnlyGreen<L>,
) -> Fallible<Option<Stored<L>>> {
    match chain {
        ChainOnlyGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyOnlyOnly::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootOnlyGreen(tail) => {
                            tail.edit(|tail| match tail {
                                TailOnlyGreen::Lone(buffer) => {
                                    buffer.pop_spare::<Size<1>>(Side::Front)
                                }
                                TailOnlyGreen::Node(near, _, _) => {
                                    near.pop_spare::<Size<8>>(Side::Front)
                                }
                            })
                        }
                    }
                }
                BodyOnlyOnly::Link(link) => {
                    link.edit(|link| match link {
                        LinkOnlyOnly::NodeYellow(near, _, _) => {
                            near.pop_spare::<Size<7>>(Side::Front)
                        }
                        LinkOnlyOnly::NodeOrange(near, _, _) => {
                            near.pop_spare::<Size<6>>(Side::Front)
                        }
                    })
                }
            }
        }
        ChainOnlyGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyOnlyLeft(link) => {
                    link.edit(|link| match link {
                        LinkOnlyLeft::NodeYellow(near, _, _) => {
                            near.pop_spare::<Size<7>>(Side::Front)
                        }
                        LinkOnlyLeft::NodeOrange(near, _, _) => {
                            near.pop_spare::<Size<6>>(Side::Front)
                        }
                    })
                }
            }
        }
        ChainOnlyGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyOnlyRight(link) => {
                    link.edit(|link| match link {
                        LinkOnlyRight::NodeYellow(near, _, _) => {
                            near.pop_spare::<Size<7>>(Side::Front)
                        }
                        LinkOnlyRight::NodeOrange(near, _, _) => {
                            near.pop_spare::<Size<6>>(Side::Front)
                        }
                    })
                }
            }
        }
    }
}
// from kt-macros/spec/pop.rs, in `pop_spare::<Front, Left>`
fn pop_spare_front_left<L: Level>(
    chain: &mut ChainLeftGreen<L>,
) -> Fallible<Option<Stored<L>>> {
    match chain {
        ChainLeftGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyLeftOnly(link) => {
                    link.edit(|link| match link {
                        LinkLeftOnly::NodeYellow(near, _, _) => {
                            near.pop_spare::<Size<7>>(Side::Front)
                        }
                        LinkLeftOnly::NodeOrange(near, _, _) => {
                            near.pop_spare::<Size<6>>(Side::Front)
                        }
                    })
                }
            }
        }
        ChainLeftGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyLeftLeft::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootLeftGreen(tail) => {
                            tail.edit(|tail| match tail {
                                TailLeftGreen::Leaf(near, _) => {
                                    near.pop_spare::<Size<5>>(Side::Front)
                                }
                                TailLeftGreen::Node(near, _, _) => {
                                    near.pop_spare::<Size<8>>(Side::Front)
                                }
                            })
                        }
                    }
                }
                BodyLeftLeft::Link(link) => {
                    link.edit(|link| match link {
                        LinkLeftLeft::NodeYellow(near, _, _) => {
                            near.pop_spare::<Size<7>>(Side::Front)
                        }
                        LinkLeftLeft::NodeOrange(near, _, _) => {
                            near.pop_spare::<Size<6>>(Side::Front)
                        }
                    })
                }
            }
        }
        ChainLeftGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyLeftRight(link) => {
                    link.edit(|link| match link {
                        LinkLeftRight::NodeYellow(near, _, _) => {
                            near.pop_spare::<Size<7>>(Side::Front)
                        }
                        LinkLeftRight::NodeOrange(near, _, _) => {
                            near.pop_spare::<Size<6>>(Side::Front)
                        }
                    })
                }
            }
        }
    }
}
#[inline(never)]
// from kt-macros/spec/pop.rs, in `take_and_repair::<Front, Left>`
fn take_and_repair_front_left<L: Level>(
    roots: RootsRegular<L>,
) -> Fallible<(Stored<L>, Option<RootsRegular<L>>)> {
    let (stored, only) = match roots {
        RootsRegular::One(only) => {
            match take_only_front(only)? {
                (stored, Some(only)) => (stored, only),
                (stored, None) => return Ok((stored, None)),
            }
        }
        RootsRegular::Two(near, far) => {
            match take_outer_front_left(near)? {
                (stored, RemainderLeft::Root(near)) => {
                    return Ok((
                        stored,
                        Some(RootsRegular::Two(green_chain_left(near)?, far)),
                    ));
                }
                (stored, RemainderLeft::Few(six)) => {
                    let far = relax_right(far);
                    (stored, absorb_front_right(six, far)?)
                }
            }
        }
    };
    Ok((stored, Some(RootsRegular::One(green_chain_only(only)?))))
}
// from kt-macros/spec/pop.rs, in `pop_spare::<Back, Only>`
fn pop_spare_back_only<L: Level>(
    chain: &mut ChainOnlyGreen<L>,
) -> Fallible<Option<Stored<L>>> {
    match chain {
        ChainOnlyGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyOnlyOnly::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootOnlyGreen(tail) => {
                            tail.edit(|tail| match tail {
                                TailOnlyGreen::Lone(buffer) => {
                                    buffer.pop_spare::<Size<1>>(Side::Back)
                                }
                                TailOnlyGreen::Node(_, _, near) => {
                                    near.pop_spare::<Size<8>>(Side::Back)
                                }
                            })
                        }
                    }
                }
                BodyOnlyOnly::Link(link) => {
                    link.edit(|link| match link {
                        LinkOnlyOnly::NodeYellow(_, _, near) => {
                            near.pop_spare::<Size<7>>(Side::Back)
                        }
                        LinkOnlyOnly::NodeOrange(_, _, near) => {
                            near.pop_spare::<Size<6>>(Side::Back)
                        }
                    })
                }
            }
        }
        ChainOnlyGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyOnlyLeft(link) => {
                    link.edit(|link| match link {
                        LinkOnlyLeft::NodeYellow(_, _, near) => {
                            near.pop_spare::<Size<7>>(Side::Back)
                        }
                        LinkOnlyLeft::NodeOrange(_, _, near) => {
                            near.pop_spare::<Size<6>>(Side::Back)
                        }
                    })
                }
            }
        }
        ChainOnlyGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyOnlyRight(link) => {
                    link.edit(|link| match link {
                        LinkOnlyRight::NodeYellow(_, _, near) => {
                            near.pop_spare::<Size<7>>(Side::Back)
                        }
                        LinkOnlyRight::NodeOrange(_, _, near) => {
                            near.pop_spare::<Size<6>>(Side::Back)
                        }
                    })
                }
            }
        }
    }
}
// from kt-macros/spec/pop.rs, in `pop_spare::<Back, Right>`
fn pop_spare_back_right<L: Level>(
    chain: &mut ChainRightGreen<L>,
) -> Fallible<Option<Stored<L>>> {
    match chain {
        ChainRightGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyRightOnly(link) => {
                    link.edit(|link| match link {
                        LinkRightOnly::NodeYellow(_, _, near) => {
                            near.pop_spare::<Size<7>>(Side::Back)
                        }
                        LinkRightOnly::NodeOrange(_, _, near) => {
                            near.pop_spare::<Size<6>>(Side::Back)
                        }
                    })
                }
            }
        }
        ChainRightGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyRightLeft(link) => {
                    link.edit(|link| match link {
                        LinkRightLeft::NodeYellow(_, _, near) => {
                            near.pop_spare::<Size<7>>(Side::Back)
                        }
                        LinkRightLeft::NodeOrange(_, _, near) => {
                            near.pop_spare::<Size<6>>(Side::Back)
                        }
                    })
                }
            }
        }
        ChainRightGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyRightRight::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootRightGreen(tail) => {
                            tail.edit(|tail| match tail {
                                TailRightGreen::Leaf(_, near) => {
                                    near.pop_spare::<Size<5>>(Side::Back)
                                }
                                TailRightGreen::Node(_, _, near) => {
                                    near.pop_spare::<Size<8>>(Side::Back)
                                }
                            })
                        }
                    }
                }
                BodyRightRight::Link(link) => {
                    link.edit(|link| match link {
                        LinkRightRight::NodeYellow(_, _, near) => {
                            near.pop_spare::<Size<7>>(Side::Back)
                        }
                        LinkRightRight::NodeOrange(_, _, near) => {
                            near.pop_spare::<Size<6>>(Side::Back)
                        }
                    })
                }
            }
        }
    }
}
#[inline(never)]
// from kt-macros/spec/pop.rs, in `take_and_repair::<Back, Right>`
fn take_and_repair_back_right<L: Level>(
    roots: RootsRegular<L>,
) -> Fallible<(Stored<L>, Option<RootsRegular<L>>)> {
    let (stored, only) = match roots {
        RootsRegular::One(only) => {
            match take_only_back(only)? {
                (stored, Some(only)) => (stored, only),
                (stored, None) => return Ok((stored, None)),
            }
        }
        RootsRegular::Two(far, near) => {
            match take_outer_back_right(near)? {
                (stored, RemainderRight::Root(near)) => {
                    return Ok((
                        stored,
                        Some(RootsRegular::Two(far, green_chain_right(near)?)),
                    ));
                }
                (stored, RemainderRight::Few(six)) => {
                    let far = relax_left(far);
                    (stored, absorb_back_left(six, far)?)
                }
            }
        }
    };
    Ok((stored, Some(RootsRegular::One(green_chain_only(only)?))))
}
// from kt-macros/spec/push.rs, in `push_roots::<Front, Regular>`
fn push_roots_front_regular<L: Level>(
    load: Load<L>,
    roots: &mut RootsRegular<L>,
) -> Fallible<()> {
    match roots {
        RootsRegular::One(only) => push_chain_front_only_green(load, only),
        RootsRegular::Two(near, _) => push_chain_front_left_green(load, near),
    }
}
// from kt-macros/spec/push.rs, in `singleton::<Regular>`
fn singleton_regular<L: Level>(stored: Stored<L>) -> Fallible<RootsRegular<L>> {
    lone_regular(rt::Few::empty().add(Side::Front, stored)?.into_buffer())
}
// from kt-macros/spec/push.rs, in `push_roots::<Back, Regular>`
fn push_roots_back_regular<L: Level>(
    load: Load<L>,
    roots: &mut RootsRegular<L>,
) -> Fallible<()> {
    match roots {
        RootsRegular::One(only) => push_chain_back_only_green(load, only),
        RootsRegular::Two(_, near) => push_chain_back_right_green(load, near),
    }
}
// from kt-macros/spec/split.rs, in `flatten`
fn flatten<L: Level>(roots: RootsSemi<L>) -> Fallible<Loose<L>> {
    Ok(
        match roots {
            RootsSemi::One(only) => {
                match open_only_any(only) {
                    TripleOnlyAny::Lone(buffer) => {
                        (buffer.weaken(), None, rt::Few::empty().into_buffer())
                    }
                    TripleOnlyAny::NodeGreen(prefix, child, suffix) => {
                        (
                            prefix.weaken(),
                            Some(relax_roots_semi_semi(child)),
                            suffix.weaken(),
                        )
                    }
                    TripleOnlyAny::NodeYellow(prefix, child, suffix) => {
                        (
                            prefix.weaken(),
                            Some(relax_roots_semi_semi(child)),
                            suffix.weaken(),
                        )
                    }
                    TripleOnlyAny::NodeOrange(prefix, child, suffix) => {
                        (
                            prefix.weaken(),
                            Some(relax_roots_leftgreen_semi(child)),
                            suffix.weaken(),
                        )
                    }
                    TripleOnlyAny::NodeRed(prefix, child, suffix) => {
                        (
                            prefix.weaken(),
                            Some(relax_roots_regular_semi(child)),
                            suffix.weaken(),
                        )
                    }
                }
            }
            RootsSemi::Two(left, right) => {
                let (prefix, mut left_child, [first, second]) = loosen_front_left(left);
                let (suffix, right_child, right_two) = loosen_back_right(right);
                let between = seam(Side::Front, Some(first), second, right_two)?;
                push_back_semi(small(between)?, &mut left_child)?;
                let child = join(
                    regularize_forest(left_child)?,
                    None,
                    regularize_forest(right_child)?,
                )?;
                (prefix.weaken(), relax_forest(child), suffix.weaken())
            }
        },
    )
}
// from kt-macros/spec/split.rs, in `lone_or_empty`
fn lone_or_empty<L: Level>(
    buffer: Buffer<L, Size<0>>,
) -> Fallible<Option<RootsRegular<L>>> {
    let Some(only) = lone_or_nothing(buffer)? else { return Ok(None) };
    Ok(Some(RootsRegular::One(green_chain_only(only)?)))
}
// from kt-macros/spec/split.rs, in `rebuild`
fn rebuild<L: Level>(
    prefix: Buffer<L, Size<0>>,
    child: Option<RootsSemi<Next<L>>>,
    suffix: Buffer<L, Size<0>>,
) -> Fallible<Option<RootsRegular<L>>> {
    lone_or_empty(
        match fill_front(prefix, child)? {
            Filled::Short(prefix) => suffix.absorb(Side::Front, prefix)?,
            Filled::Green(prefix, child) => {
                match fill_back(suffix, child)? {
                    Filled::Short(suffix) => prefix.absorb(Side::Back, suffix)?.weaken(),
                    Filled::Green(suffix, child) => {
                        let only = start_only_green_green(
                            green_only(prefix, child, suffix)?,
                        )?;
                        return Ok(Some(RootsRegular::One(only)));
                    }
                }
            }
        },
    )
}
// from kt-macros/spec/split.rs, in `narrow`
fn narrow<L: Level>(
    mut before: Option<RootsRegular<Next<L>>>,
    mut stored: Stored<Next<L>>,
    mut after: Option<RootsRegular<Next<L>>>,
    index: &mut usize,
) -> Fallible<
    (Option<RootsRegular<Next<L>>>, Buffer<L, Size<3>>, Option<RootsRegular<Next<L>>>),
> {
    loop {
        let (prefix, child, suffix) = match unstore::<_, _, L>(stored) {
            StoredTriple::Small(buffer) => return Ok((before, buffer, after)),
            StoredTriple::Big(prefix, child, suffix) => (prefix, child, suffix),
        };
        if !passes(index, prefix.weight()) {
            push_front_regular(small(suffix)?, &mut after)?;
            return Ok((before, prefix, join(regularize_forest(child)?, None, after)?));
        }
        push_back_regular(small(prefix)?, &mut before)?;
        let Some((child_before, inner, child_after)) = split(&child, index)? else {
            return Ok((join(before, None, regularize_forest(child)?)?, suffix, after));
        };
        push_front_regular(small(suffix)?, &mut after)?;
        (before, stored, after) = (
            join(before, None, child_before)?,
            inner,
            join(child_after, None, after)?,
        );
    }
}
// from kt-macros/spec/packets.rs, in `relax::<Only>`
fn relax_only<L: Level>(chain: ChainOnlyGreen<L>) -> ChainOnlyAny<L> {
    match chain {
        ChainOnlyGreen::PacketOnly(Threaded(body, foot)) => {
            ChainOnlyAny::PacketOnly(Threaded(body, relax_foot_only(foot)))
        }
        ChainOnlyGreen::PacketLeft(Threaded(body, foot)) => {
            ChainOnlyAny::PacketLeft(Threaded(body, relax_foot_left(foot)))
        }
        ChainOnlyGreen::PacketRight(Threaded(body, foot)) => {
            ChainOnlyAny::PacketRight(Threaded(body, relax_foot_right(foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `relax::<Right>`
fn relax_right<L: Level>(chain: ChainRightGreen<L>) -> ChainRightAny<L> {
    match chain {
        ChainRightGreen::PacketOnly(Threaded(body, foot)) => {
            ChainRightAny::PacketOnly(Threaded(body, relax_foot_only(foot)))
        }
        ChainRightGreen::PacketLeft(Threaded(body, foot)) => {
            ChainRightAny::PacketLeft(Threaded(body, relax_foot_left(foot)))
        }
        ChainRightGreen::PacketRight(Threaded(body, foot)) => {
            ChainRightAny::PacketRight(Threaded(body, relax_foot_right(foot)))
        }
    }
}
// from kt-macros/spec/hoist.rs, in `concat_lopsided::<Front, Left>`
fn concat_lopsided_front_left<L: Level>(
    near: ChainLeftGreen<L>,
    far: ChainRightAny<L>,
    between: Between<L>,
    other: RootsSemi<L>,
) -> Fallible<RootsSemi<L>> {
    match operand(other) {
        Operand::Few(few) => {
            pour_back(few, between, RootsSemi::Two(relax_left(near), far))
        }
        Operand::Many(other) => {
            let near = hoist_front_left(near, far, between)?;
            Ok(RootsSemi::Two(near, as_outer_back(other, None)?))
        }
    }
}
// from kt-macros/spec/packets.rs, in `relax::<Left>`
fn relax_left<L: Level>(chain: ChainLeftGreen<L>) -> ChainLeftAny<L> {
    match chain {
        ChainLeftGreen::PacketOnly(Threaded(body, foot)) => {
            ChainLeftAny::PacketOnly(Threaded(body, relax_foot_only(foot)))
        }
        ChainLeftGreen::PacketLeft(Threaded(body, foot)) => {
            ChainLeftAny::PacketLeft(Threaded(body, relax_foot_left(foot)))
        }
        ChainLeftGreen::PacketRight(Threaded(body, foot)) => {
            ChainLeftAny::PacketRight(Threaded(body, relax_foot_right(foot)))
        }
    }
}
// from kt-macros/spec/concat.rs, in `concat`
fn concat<L: Level>(
    front: RootsSemi<L>,
    between: Between<L>,
    back: RootsSemi<L>,
) -> Fallible<RootsSemi<L>> {
    let back = match operand(back) {
        Operand::Many(many) => many,
        Operand::Few(few) => return pour_back(few, between, front),
    };
    match operand(front) {
        Operand::Many(front) => {
            Ok(
                RootsSemi::Two(
                    as_outer_front(front, between)?,
                    as_outer_back(back, None)?,
                ),
            )
        }
        Operand::Few(few) => pour_front(few, between, restore(back)?),
    }
}
// from kt-macros/spec/packets.rs, in `relax_root::<Only, Regular, Semi>`
fn relax_root_only_regular_semi<L: Level>(root: ChainOnlyGreen<L>) -> ChainOnlyAny<L> {
    relax_only(root)
}
// from kt-macros/spec/packets.rs, in `relax_root::<Left, Regular, Semi>`
fn relax_root_left_regular_semi<L: Level>(root: ChainLeftGreen<L>) -> ChainLeftAny<L> {
    relax_left(root)
}
// from kt-macros/spec/packets.rs, in `relax_root::<Right, Regular, Semi>`
fn relax_root_right_regular_semi<L: Level>(
    root: ChainRightGreen<L>,
) -> ChainRightAny<L> {
    relax_right(root)
}
// from kt-macros/spec/hoist.rs, in `concat_lopsided::<Back, Right>`
fn concat_lopsided_back_right<L: Level>(
    near: ChainRightGreen<L>,
    far: ChainLeftAny<L>,
    between: Between<L>,
    other: RootsSemi<L>,
) -> Fallible<RootsSemi<L>> {
    match operand(other) {
        Operand::Few(few) => {
            pour_front(few, between, RootsSemi::Two(far, relax_right(near)))
        }
        Operand::Many(other) => {
            let near = hoist_back_right(near, far, between)?;
            Ok(RootsSemi::Two(as_outer_front(other, None)?, near))
        }
    }
}
// from kt-macros/spec/repair.rs, in `green_chain::<Only>`
fn green_chain_only<L: Level>(chain: ChainOnlyAny<L>) -> Fallible<ChainOnlyGreen<L>> {
    Ok(
        match chain {
            ChainOnlyAny::PacketOnly(Threaded(body, foot)) => {
                ChainOnlyGreen::PacketOnly(Threaded(body, green_foot_only(foot)?))
            }
            ChainOnlyAny::PacketLeft(Threaded(body, foot)) => {
                ChainOnlyGreen::PacketLeft(Threaded(body, green_foot_left(foot)?))
            }
            ChainOnlyAny::PacketRight(Threaded(body, foot)) => {
                ChainOnlyGreen::PacketRight(Threaded(body, green_foot_right(foot)?))
            }
        },
    )
}
// from kt-macros/spec/repair.rs, in `green_chain::<Left>`
fn green_chain_left<L: Level>(chain: ChainLeftAny<L>) -> Fallible<ChainLeftGreen<L>> {
    Ok(
        match chain {
            ChainLeftAny::PacketOnly(Threaded(body, foot)) => {
                ChainLeftGreen::PacketOnly(Threaded(body, green_foot_only(foot)?))
            }
            ChainLeftAny::PacketLeft(Threaded(body, foot)) => {
                ChainLeftGreen::PacketLeft(Threaded(body, green_foot_left(foot)?))
            }
            ChainLeftAny::PacketRight(Threaded(body, foot)) => {
                ChainLeftGreen::PacketRight(Threaded(body, green_foot_right(foot)?))
            }
        },
    )
}
// from kt-macros/spec/repair.rs, in `green_chain::<Right>`
fn green_chain_right<L: Level>(chain: ChainRightAny<L>) -> Fallible<ChainRightGreen<L>> {
    Ok(
        match chain {
            ChainRightAny::PacketOnly(Threaded(body, foot)) => {
                ChainRightGreen::PacketOnly(Threaded(body, green_foot_only(foot)?))
            }
            ChainRightAny::PacketLeft(Threaded(body, foot)) => {
                ChainRightGreen::PacketLeft(Threaded(body, green_foot_left(foot)?))
            }
            ChainRightAny::PacketRight(Threaded(body, foot)) => {
                ChainRightGreen::PacketRight(Threaded(body, green_foot_right(foot)?))
            }
        },
    )
}
// from kt-macros/spec/pop.rs, in `take_only::<Front>`
fn take_only_front<L: Level>(
    root: ChainOnlyGreen<L>,
) -> Fallible<(Stored<L>, Option<ChainOnlyAny<L>>)> {
    match open_only_green(root) {
        TripleOnlyGreen::Lone(buffer) => {
            let (stored, rest) = buffer.pop(Side::Front)?;
            Ok((stored, lone_or_nothing(rest)?))
        }
        TripleOnlyGreen::NodeGreen(near, child, far) => {
            let (stored, near) = near.pop(Side::Front)?;
            Ok((stored, Some(lower_only_green::<L>(near, child, far.weaken())?)))
        }
        TripleOnlyGreen::NodeYellow(near, child, far) => {
            let (stored, near) = near.pop(Side::Front)?;
            Ok((stored, Some(lower_only_yellow::<L>(near, child, far.weaken())?)))
        }
        TripleOnlyGreen::NodeOrange(near, child, far) => {
            let (stored, near) = near.pop(Side::Front)?;
            Ok((stored, Some(lower_only_orange::<L>(near, child, far.weaken())?)))
        }
    }
}
// from kt-macros/spec/pop.rs, in `take_outer::<Front, Left>`
fn take_outer_front_left<L: Level>(
    root: ChainLeftGreen<L>,
) -> Fallible<(Stored<L>, RemainderLeft<L>)> {
    let (stored, rest) = match open_left_green(root) {
        TripleLeftGreen::Leaf(near, two) => {
            let (stored, near) = near.pop(Side::Front)?;
            match near.at_least::<Size<5>>() {
                Measured::Long(near) => {
                    (stored, start_left_green_any(TailLeftGreen::Leaf(near, two)))
                }
                Measured::Short(four) => {
                    return Ok((
                        stored,
                        RemainderLeft::Few(four.add_two(Side::Back, two)?),
                    ));
                }
            }
        }
        TripleLeftGreen::NodeGreen(near, child, two) => {
            let (stored, near) = near.pop(Side::Front)?;
            (stored, lower_left_green::<L>(near, child, two))
        }
        TripleLeftGreen::NodeYellow(near, child, two) => {
            let (stored, near) = near.pop(Side::Front)?;
            (stored, lower_left_yellow::<L>(near, child, two))
        }
        TripleLeftGreen::NodeOrange(near, child, two) => {
            let (stored, near) = near.pop(Side::Front)?;
            (stored, lower_left_orange::<L>(near, child, two))
        }
    };
    Ok((stored, RemainderLeft::Root(rest?)))
}
// from kt-macros/spec/pop.rs, in `absorb::<Front, Right>`
fn absorb_front_right<L: Level>(
    six: Few<L, Size<6>, Size<6>>,
    root: ChainRightAny<L>,
) -> Fallible<ChainOnlyAny<L>> {
    match open_right_any(root) {
        TripleRightAny::Leaf(two, far) => {
            let all = far.absorb(Side::Front, six.add_two(Side::Back, two)?)?;
            start_only_green_any(TailOnlyGreen::Lone(all.weaken()))
        }
        TripleRightAny::NodeGreen(two, child, far) => {
            let near = six.add_two(Side::Back, two)?.into_buffer();
            node_only_green::<L>(near.weaken(), child, far)
        }
        TripleRightAny::NodeYellow(two, child, far) => {
            let near = six.add_two(Side::Back, two)?.into_buffer();
            node_only_yellow::<L>(near.weaken(), child, far)
        }
        TripleRightAny::NodeOrange(two, child, far) => {
            let near = six.add_two(Side::Back, two)?.into_buffer();
            node_only_orange::<L>(near.weaken(), child, far)
        }
        TripleRightAny::NodeRed(two, child, far) => {
            let near = six.add_two(Side::Back, two)?.into_buffer();
            node_only_red::<L>(near.weaken(), child, far)
        }
    }
}
// from kt-macros/spec/pop.rs, in `take_only::<Back>`
fn take_only_back<L: Level>(
    root: ChainOnlyGreen<L>,
) -> Fallible<(Stored<L>, Option<ChainOnlyAny<L>>)> {
    match open_only_green(root) {
        TripleOnlyGreen::Lone(buffer) => {
            let (stored, rest) = buffer.pop(Side::Back)?;
            Ok((stored, lone_or_nothing(rest)?))
        }
        TripleOnlyGreen::NodeGreen(far, child, near) => {
            let (stored, near) = near.pop(Side::Back)?;
            Ok((stored, Some(lower_only_green::<L>(far.weaken(), child, near)?)))
        }
        TripleOnlyGreen::NodeYellow(far, child, near) => {
            let (stored, near) = near.pop(Side::Back)?;
            Ok((stored, Some(lower_only_yellow::<L>(far.weaken(), child, near)?)))
        }
        TripleOnlyGreen::NodeOrange(far, child, near) => {
            let (stored, near) = near.pop(Side::Back)?;
            Ok((stored, Some(lower_only_orange::<L>(far.weaken(), child, near)?)))
        }
    }
}
// from kt-macros/spec/pop.rs, in `take_outer::<Back, Right>`
fn take_outer_back_right<L: Level>(
    root: ChainRightGreen<L>,
) -> Fallible<(Stored<L>, RemainderRight<L>)> {
    let (stored, rest) = match open_right_green(root) {
        TripleRightGreen::Leaf(two, near) => {
            let (stored, near) = near.pop(Side::Back)?;
            match near.at_least::<Size<5>>() {
                Measured::Long(near) => {
                    (stored, start_right_green_any(TailRightGreen::Leaf(two, near)))
                }
                Measured::Short(four) => {
                    return Ok((
                        stored,
                        RemainderRight::Few(four.add_two(Side::Front, two)?),
                    ));
                }
            }
        }
        TripleRightGreen::NodeGreen(two, child, near) => {
            let (stored, near) = near.pop(Side::Back)?;
            (stored, lower_right_green::<L>(two, child, near))
        }
        TripleRightGreen::NodeYellow(two, child, near) => {
            let (stored, near) = near.pop(Side::Back)?;
            (stored, lower_right_yellow::<L>(two, child, near))
        }
        TripleRightGreen::NodeOrange(two, child, near) => {
            let (stored, near) = near.pop(Side::Back)?;
            (stored, lower_right_orange::<L>(two, child, near))
        }
    };
    Ok((stored, RemainderRight::Root(rest?)))
}
// from kt-macros/spec/pop.rs, in `absorb::<Back, Left>`
fn absorb_back_left<L: Level>(
    six: Few<L, Size<6>, Size<6>>,
    root: ChainLeftAny<L>,
) -> Fallible<ChainOnlyAny<L>> {
    match open_left_any(root) {
        TripleLeftAny::Leaf(far, two) => {
            let all = far.absorb(Side::Back, six.add_two(Side::Front, two)?)?;
            start_only_green_any(TailOnlyGreen::Lone(all.weaken()))
        }
        TripleLeftAny::NodeGreen(far, child, two) => {
            let near = six.add_two(Side::Front, two)?.into_buffer();
            node_only_green::<L>(far, child, near.weaken())
        }
        TripleLeftAny::NodeYellow(far, child, two) => {
            let near = six.add_two(Side::Front, two)?.into_buffer();
            node_only_yellow::<L>(far, child, near.weaken())
        }
        TripleLeftAny::NodeOrange(far, child, two) => {
            let near = six.add_two(Side::Front, two)?.into_buffer();
            node_only_orange::<L>(far, child, near.weaken())
        }
        TripleLeftAny::NodeRed(far, child, two) => {
            let near = six.add_two(Side::Front, two)?.into_buffer();
            node_only_red::<L>(far, child, near.weaken())
        }
    }
}
// from kt-macros/spec/push.rs, in `push_chain::<Front, Only, Green>`
fn push_chain_front_only_green<L: Level>(
    load: Load<L>,
    chain: &mut ChainOnlyGreen<L>,
) -> Fallible<()> {
    match chain {
        ChainOnlyGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyOnlyOnly::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootOnlyGreen(tail) => push_tail_front_only_green(load, tail),
                    }
                }
                BodyOnlyOnly::Link(link) => push_link_front_only_only(load, link),
            }
        }
        ChainOnlyGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyOnlyLeft(link) => push_link_front_only_left(load, link),
            }
        }
        ChainOnlyGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyOnlyRight(link) => push_link_front_only_right(load, link),
            }
        }
    }
}
// from kt-macros/spec/push.rs, in `push_chain::<Front, Left, Green>`
fn push_chain_front_left_green<L: Level>(
    load: Load<L>,
    chain: &mut ChainLeftGreen<L>,
) -> Fallible<()> {
    match chain {
        ChainLeftGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyLeftOnly(link) => push_link_front_left_only(load, link),
            }
        }
        ChainLeftGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyLeftLeft::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootLeftGreen(tail) => push_tail_front_left_green(load, tail),
                    }
                }
                BodyLeftLeft::Link(link) => push_link_front_left_left(load, link),
            }
        }
        ChainLeftGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyLeftRight(link) => push_link_front_left_right(load, link),
            }
        }
    }
}
// from kt-macros/spec/push.rs, in `lone::<Regular>`
fn lone_regular<L: Level>(buffer: Buffer<L, Size<1>>) -> Fallible<RootsRegular<L>> {
    Ok(RootsRegular::One(start_only_green_green(TailOnlyGreen::Lone(buffer))?))
}
// from kt-macros/spec/push.rs, in `push_chain::<Back, Only, Green>`
fn push_chain_back_only_green<L: Level>(
    load: Load<L>,
    chain: &mut ChainOnlyGreen<L>,
) -> Fallible<()> {
    match chain {
        ChainOnlyGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyOnlyOnly::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootOnlyGreen(tail) => push_tail_back_only_green(load, tail),
                    }
                }
                BodyOnlyOnly::Link(link) => push_link_back_only_only(load, link),
            }
        }
        ChainOnlyGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyOnlyLeft(link) => push_link_back_only_left(load, link),
            }
        }
        ChainOnlyGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyOnlyRight(link) => push_link_back_only_right(load, link),
            }
        }
    }
}
// from kt-macros/spec/push.rs, in `push_chain::<Back, Right, Green>`
fn push_chain_back_right_green<L: Level>(
    load: Load<L>,
    chain: &mut ChainRightGreen<L>,
) -> Fallible<()> {
    match chain {
        ChainRightGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyRightOnly(link) => push_link_back_right_only(load, link),
            }
        }
        ChainRightGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyRightLeft(link) => push_link_back_right_left(load, link),
            }
        }
        ChainRightGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyRightRight::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootRightGreen(tail) => push_tail_back_right_green(load, tail),
                    }
                }
                BodyRightRight::Link(link) => push_link_back_right_right(load, link),
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `open::<Only, Any>`
fn open_only_any<L: Level>(chain: ChainOnlyAny<L>) -> TripleOnlyAny<L> {
    match chain {
        ChainOnlyAny::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyOnlyOnly::Hole(hole) => open_tail_only_any(hole.fill(foot)),
                BodyOnlyOnly::Link(link) => {
                    match link.into_inner() {
                        LinkOnlyOnly::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_only_any_semi(Threaded(step, foot));
                            TripleOnlyAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkOnlyOnly::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_only_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleOnlyAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainOnlyAny::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyOnlyLeft(link) => {
                    match link.into_inner() {
                        LinkOnlyLeft::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_left_any_semi(Threaded(step, foot));
                            TripleOnlyAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkOnlyLeft::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_left_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleOnlyAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainOnlyAny::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyOnlyRight(link) => {
                    match link.into_inner() {
                        LinkOnlyRight::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_right_any_semi(
                                Threaded(step, foot),
                            );
                            TripleOnlyAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkOnlyRight::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_right_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleOnlyAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `relax_roots::<Semi, Semi>`
fn relax_roots_semi_semi<L: Level>(roots: RootsSemi<L>) -> RootsSemi<L> {
    roots
}
// from kt-macros/spec/packets.rs, in `relax_roots::<LeftGreen, Semi>`
fn relax_roots_leftgreen_semi<L: Level>(roots: RootsLeftGreen<L>) -> RootsSemi<L> {
    match roots {
        RootsLeftGreen::One(only) => RootsSemi::One(relax_root_only_leftgreen_semi(only)),
        RootsLeftGreen::Two(left, right) => {
            RootsSemi::Two(
                relax_root_left_leftgreen_semi(left),
                relax_root_right_leftgreen_semi(right),
            )
        }
    }
}
// from kt-macros/spec/concat.rs, in `loosen::<Front, Left>`
fn loosen_front_left<L: Level>(
    root: ChainLeftAny<L>,
) -> (Buffer<L, Size<5>>, Option<RootsSemi<Next<L>>>, Two<L>) {
    match open_left_any(root) {
        TripleLeftAny::Leaf(outer, two) => (outer.weaken(), None, two),
        TripleLeftAny::NodeGreen(outer, child, two) => {
            (outer.weaken(), Some(relax_roots_semi_semi(child)), two)
        }
        TripleLeftAny::NodeYellow(outer, child, two) => {
            (outer.weaken(), Some(relax_roots_semi_semi(child)), two)
        }
        TripleLeftAny::NodeOrange(outer, child, two) => {
            (outer.weaken(), Some(relax_roots_leftgreen_semi(child)), two)
        }
        TripleLeftAny::NodeRed(outer, child, two) => {
            (outer.weaken(), Some(relax_roots_regular_semi(child)), two)
        }
    }
}
// from kt-macros/spec/concat.rs, in `loosen::<Back, Right>`
fn loosen_back_right<L: Level>(
    root: ChainRightAny<L>,
) -> (Buffer<L, Size<5>>, Option<RootsSemi<Next<L>>>, Two<L>) {
    match open_right_any(root) {
        TripleRightAny::Leaf(two, outer) => (outer.weaken(), None, two),
        TripleRightAny::NodeGreen(two, child, outer) => {
            (outer.weaken(), Some(relax_roots_semi_semi(child)), two)
        }
        TripleRightAny::NodeYellow(two, child, outer) => {
            (outer.weaken(), Some(relax_roots_semi_semi(child)), two)
        }
        TripleRightAny::NodeOrange(two, child, outer) => {
            (outer.weaken(), Some(relax_roots_leftgreen_semi(child)), two)
        }
        TripleRightAny::NodeRed(two, child, outer) => {
            (outer.weaken(), Some(relax_roots_regular_semi(child)), two)
        }
    }
}
// from kt-macros/spec/push.rs, in `push::<Back, Semi>`
fn push_back_semi<L: Level>(
    stored: Stored<L>,
    forest: &mut Option<RootsSemi<L>>,
) -> Fallible<()> {
    match forest {
        Some(roots) => push_roots_back_semi(load_of(stored), roots),
        None => {
            *forest = Some(singleton_semi(stored)?);
            Ok(())
        }
    }
}
// from kt-macros/spec/push.rs, in `small`
fn small<L: Level>(buffer: Buffer<L, Size<3>>) -> Fallible<Stored<Next<L>>> {
    store::<_, _, L>(StoredTriple::Small(buffer))
}
// from kt-macros/spec/split.rs, in `regularize_forest`
fn regularize_forest<L: Level>(
    forest: Option<RootsSemi<L>>,
) -> Fallible<Option<RootsRegular<L>>> {
    let Some(roots) = forest else { return Ok(None) };
    Ok(Some(regularize(roots)?))
}
// from kt-macros/spec/pop.rs, in `lone_or_nothing`
fn lone_or_nothing<L: Level>(
    buffer: Buffer<L, Size<0>>,
) -> Fallible<Option<ChainOnlyAny<L>>> {
    match buffer.at_least::<Size<1>>() {
        Measured::Long(buffer) => {
            Ok(Some(start_only_green_any(TailOnlyGreen::Lone(buffer))?))
        }
        Measured::Short(nothing) => {
            nothing.finish();
            Ok(None)
        }
    }
}
// from kt-macros/spec/split.rs, in `fill::<Front>`
fn fill_front<L: Level>(
    mut buffer: Buffer<L, Size<0>>,
    mut child: Option<RootsSemi<Next<L>>>,
) -> Fallible<Filled<L>> {
    loop {
        let few = match buffer.at_least::<Size<8>>() {
            Measured::Long(green) => return Ok(Filled::Green(green, child)),
            Measured::Short(few) => few,
        };
        let Some(roots) = child else { return Ok(Filled::Short(few)) };
        let (stored, rest) = take_front(green_end_front(roots)?)?;
        let (donor, rest) = unpack_front::<L>(stored, rest)?;
        (buffer, child) = (donor.absorb(Side::Front, few)?.weaken(), rest);
    }
}
// from kt-macros/spec/split.rs, in `fill::<Back>`
fn fill_back<L: Level>(
    mut buffer: Buffer<L, Size<0>>,
    mut child: Option<RootsSemi<Next<L>>>,
) -> Fallible<Filled<L>> {
    loop {
        let few = match buffer.at_least::<Size<8>>() {
            Measured::Long(green) => return Ok(Filled::Green(green, child)),
            Measured::Short(few) => few,
        };
        let Some(roots) = child else { return Ok(Filled::Short(few)) };
        let (stored, rest) = take_back(green_end_back(roots)?)?;
        let (donor, rest) = unpack_back::<L>(stored, rest)?;
        (buffer, child) = (donor.absorb(Side::Back, few)?.weaken(), rest);
    }
}
// from kt-macros/spec/packets.rs, in `start::<Only, Green, Green>`
fn start_only_green_green<L: Level>(
    tail: TailOnlyGreen<L>,
) -> Fallible<ChainOnlyGreen<L>> {
    let Threaded(hole, foot) = dig(FootOnlyGreen(Ptr::new(tail)?));
    Ok(ChainOnlyGreen::PacketOnly(Threaded(BodyOnlyOnly::Hole(hole), foot)))
}
// from kt-macros/spec/repair.rs, in `green_only`
fn green_only<L: Level>(
    prefix: Buffer<L, Size<8>>,
    child: Option<RootsSemi<Next<L>>>,
    suffix: Buffer<L, Size<8>>,
) -> Fallible<TailOnlyGreen<L>> {
    if let Some(child) = child {
        return Ok(TailOnlyGreen::Node(prefix, child, suffix));
    }
    Ok(
        match suffix.at_least::<Size<11>>() {
            Measured::Long(long) => {
                reached::<ThisPolicy>("repair: Only makes a child of its suffix");
                let (three, suffix) = rt::Few::empty()
                    .into_buffer()
                    .take_three(Side::Back, long)?;
                TailOnlyGreen::Node(prefix, singleton_semi(small(three)?)?, suffix)
            }
            Measured::Short(short) => {
                reached::<ThisPolicy>("repair: Only becomes a leaf");
                TailOnlyGreen::Lone(prefix.absorb(Side::Back, short)?.weaken())
            }
        },
    )
}
// from kt-macros/spec/packets.rs, in `relax_foot::<Only>`
fn relax_foot_only<L: Level>(foot: FootOnlyGreen<L>) -> FootOnlyAny<L> {
    match foot {
        FootOnlyGreen(tail) => FootOnlyAny::TailGreen(tail),
    }
}
// from kt-macros/spec/packets.rs, in `relax_foot::<Left>`
fn relax_foot_left<L: Level>(foot: FootLeftGreen<L>) -> FootLeftAny<L> {
    match foot {
        FootLeftGreen(tail) => FootLeftAny::TailGreen(tail),
    }
}
// from kt-macros/spec/packets.rs, in `relax_foot::<Right>`
fn relax_foot_right<L: Level>(foot: FootRightGreen<L>) -> FootRightAny<L> {
    match foot {
        FootRightGreen(tail) => FootRightAny::TailGreen(tail),
    }
}
// from kt-macros/spec/concat.rs, in `operand`
fn operand<L: Level>(roots: RootsSemi<L>) -> Operand<L> {
    Operand::Many(
        match roots {
            RootsSemi::Two(left, right) => Many::Two(left, right),
            RootsSemi::One(only) => {
                match open_only_any(only) {
                    TripleOnlyAny::NodeGreen(prefix, child, suffix) => {
                        Many::NodeGreen(prefix, child, suffix)
                    }
                    TripleOnlyAny::NodeYellow(prefix, child, suffix) => {
                        Many::NodeYellow(prefix, child, suffix)
                    }
                    TripleOnlyAny::NodeOrange(prefix, child, suffix) => {
                        Many::NodeOrange(prefix, child, suffix)
                    }
                    TripleOnlyAny::NodeRed(prefix, child, suffix) => {
                        Many::NodeRed(prefix, child, suffix)
                    }
                    TripleOnlyAny::Lone(buffer) => {
                        match buffer.at_least::<Size<12>>() {
                            Measured::Long(long) => Many::Lone(long),
                            Measured::Short(few) => return Operand::Few(few),
                        }
                    }
                }
            }
        },
    )
}
// from kt-macros/spec/concat.rs, in `pour::<Back>`
fn pour_back<L: Level>(
    few: Few<L, Size<1>, Size<11>>,
    between: Between<L>,
    mut roots: RootsSemi<L>,
) -> Fallible<RootsSemi<L>> {
    if let Some([inner, outer]) = between {
        push_roots_back_semi(load_of(inner), &mut roots)?;
        push_roots_back_semi(load_of(outer), &mut roots)?;
    }
    push_roots_back_semi(few.into_load(), &mut roots)?;
    Ok(roots)
}
#[inline(never)]
// from kt-macros/spec/hoist.rs, in `hoist::<Front, Left>`
fn hoist_front_left<L: Level>(
    near: ChainLeftGreen<L>,
    far: ChainRightAny<L>,
    between: Between<L>,
) -> Fallible<ChainLeftAny<L>> {
    let (inner_two, child, two) = unload_front(far, between)?;
    match open_left_green(near) {
        TripleLeftGreen::Leaf(near, outer_two) => {
            reached::<ThisPolicy>("hoist: over a leaf");
            let four = rt::Few::empty()
                .add_two(Side::Front, inner_two)?
                .add_two(Side::Front, outer_two)?;
            node_left_green::<L>(near.absorb(Side::Back, four)?.weaken(), child, two)
        }
        TripleLeftGreen::NodeGreen(near, light, outer_two) => {
            let child = {
                reached::<ThisPolicy>("hoist: over a green or yellow node");
                let light = green_end_front(relax_roots_semi_semi(light));
                sink_front(light, outer_two, inner_two, child)
            };
            node_left_green::<L>(near, child?, two)
        }
        TripleLeftGreen::NodeYellow(near, light, outer_two) => {
            let child = {
                reached::<ThisPolicy>("hoist: over a green or yellow node");
                let light = green_end_front(relax_roots_firstgreen_semi(light));
                sink_front(light, outer_two, inner_two, child)
            };
            node_left_yellow::<L>(near, child?, two)
        }
        TripleLeftGreen::NodeOrange(near, light, outer_two) => {
            let child = {
                reached::<ThisPolicy>("hoist: over an orange node");
                sink_regular_front(light, outer_two, inner_two, child)
            };
            node_left_orange::<L>(near, child?, two)
        }
    }
}
// from kt-macros/spec/concat.rs, in `as_outer::<Back>`
fn as_outer_back<L: Level>(
    many: Many<L>,
    between: Between<L>,
) -> Fallible<ChainRightAny<L>> {
    match many {
        Many::Lone(buffer) => {
            let (near, two) = match between {
                Some(two) => (buffer.weaken(), two),
                None => {
                    let (two, near) = buffer.pop_two(Side::Front)?;
                    (near.weaken(), two)
                }
            };
            start_right_green_any(TailRightGreen::Leaf(two, near))
        }
        Many::NodeGreen(far, child, near) => {
            load_back_green::<
                L,
            >(near, child, small_cargo(Side::Back, far.weaken(), between))
        }
        Many::NodeYellow(far, child, near) => {
            load_back_yellow::<
                L,
            >(near, child, small_cargo(Side::Back, far.weaken(), between))
        }
        Many::NodeOrange(far, child, near) => {
            load_back_orange::<
                L,
            >(near, child, small_cargo(Side::Back, far.weaken(), between))
        }
        Many::NodeRed(far, child, near) => {
            load_back_red::<
                L,
            >(near, child, small_cargo(Side::Back, far.weaken(), between))
        }
        Many::Two(far, near) => merge_roots_back_right(near, far, between),
    }
}
// from kt-macros/spec/concat.rs, in `as_outer::<Front>`
fn as_outer_front<L: Level>(
    many: Many<L>,
    between: Between<L>,
) -> Fallible<ChainLeftAny<L>> {
    match many {
        Many::Lone(buffer) => {
            let (near, two) = match between {
                Some(two) => (buffer.weaken(), two),
                None => {
                    let (two, near) = buffer.pop_two(Side::Back)?;
                    (near.weaken(), two)
                }
            };
            start_left_green_any(TailLeftGreen::Leaf(near, two))
        }
        Many::NodeGreen(near, child, far) => {
            load_front_green::<
                L,
            >(near, child, small_cargo(Side::Front, far.weaken(), between))
        }
        Many::NodeYellow(near, child, far) => {
            load_front_yellow::<
                L,
            >(near, child, small_cargo(Side::Front, far.weaken(), between))
        }
        Many::NodeOrange(near, child, far) => {
            load_front_orange::<
                L,
            >(near, child, small_cargo(Side::Front, far.weaken(), between))
        }
        Many::NodeRed(near, child, far) => {
            load_front_red::<
                L,
            >(near, child, small_cargo(Side::Front, far.weaken(), between))
        }
        Many::Two(near, far) => merge_roots_front_left(near, far, between),
    }
}
// from kt-macros/spec/concat.rs, in `pour::<Front>`
fn pour_front<L: Level>(
    few: Few<L, Size<1>, Size<11>>,
    between: Between<L>,
    mut roots: RootsSemi<L>,
) -> Fallible<RootsSemi<L>> {
    if let Some([outer, inner]) = between {
        push_roots_front_semi(load_of(inner), &mut roots)?;
        push_roots_front_semi(load_of(outer), &mut roots)?;
    }
    push_roots_front_semi(few.into_load(), &mut roots)?;
    Ok(roots)
}
// from kt-macros/spec/concat.rs, in `restore`
fn restore<L: Level>(many: Many<L>) -> Fallible<RootsSemi<L>> {
    let only = match many {
        Many::Lone(buffer) => return lone_semi(buffer.weaken()),
        Many::NodeGreen(prefix, child, suffix) => {
            node_only_green::<L>(prefix, child, suffix)
        }
        Many::NodeYellow(prefix, child, suffix) => {
            node_only_yellow::<L>(prefix, child, suffix)
        }
        Many::NodeOrange(prefix, child, suffix) => {
            node_only_orange::<L>(prefix, child, suffix)
        }
        Many::NodeRed(prefix, child, suffix) => node_only_red::<L>(prefix, child, suffix),
        Many::Two(left, right) => return Ok(RootsSemi::Two(left, right)),
    };
    Ok(RootsSemi::One(only?))
}
#[inline(never)]
// from kt-macros/spec/hoist.rs, in `hoist::<Back, Right>`
fn hoist_back_right<L: Level>(
    near: ChainRightGreen<L>,
    far: ChainLeftAny<L>,
    between: Between<L>,
) -> Fallible<ChainRightAny<L>> {
    let (inner_two, child, two) = unload_back(far, between)?;
    match open_right_green(near) {
        TripleRightGreen::Leaf(outer_two, near) => {
            reached::<ThisPolicy>("hoist: over a leaf");
            let four = rt::Few::empty()
                .add_two(Side::Back, inner_two)?
                .add_two(Side::Back, outer_two)?;
            node_right_green::<L>(two, child, near.absorb(Side::Front, four)?.weaken())
        }
        TripleRightGreen::NodeGreen(outer_two, light, near) => {
            let child = {
                reached::<ThisPolicy>("hoist: over a green or yellow node");
                let light = green_end_back(relax_roots_semi_semi(light));
                sink_back(light, outer_two, inner_two, child)
            };
            node_right_green::<L>(two, child?, near)
        }
        TripleRightGreen::NodeYellow(outer_two, light, near) => {
            let child = {
                reached::<ThisPolicy>("hoist: over a green or yellow node");
                let light = green_end_back(relax_roots_firstgreen_semi(light));
                sink_back(light, outer_two, inner_two, child)
            };
            node_right_yellow::<L>(two, child?, near)
        }
        TripleRightGreen::NodeOrange(outer_two, light, near) => {
            let child = {
                reached::<ThisPolicy>("hoist: over an orange node");
                sink_regular_back(light, outer_two, inner_two, child)
            };
            node_right_orange::<L>(two, child?, near)
        }
    }
}
// from kt-macros/spec/repair.rs, in `green_foot::<Only>`
fn green_foot_only<L: Level>(foot: FootOnlyAny<L>) -> Fallible<FootOnlyGreen<L>> {
    Ok(
        FootOnlyGreen(
            match foot {
                FootOnlyAny::TailGreen(tail) => tail,
                FootOnlyAny::TailRed(tail) => {
                    match tail.into_inner() {
                        TailOnlyRed(prefix, child, suffix) => {
                            Ptr::new(repair_only(prefix, child, suffix)?)?
                        }
                    }
                }
            },
        ),
    )
}
// from kt-macros/spec/repair.rs, in `green_foot::<Left>`
fn green_foot_left<L: Level>(foot: FootLeftAny<L>) -> Fallible<FootLeftGreen<L>> {
    Ok(
        FootLeftGreen(
            match foot {
                FootLeftAny::TailGreen(tail) => tail,
                FootLeftAny::TailRed(tail) => {
                    match tail.into_inner() {
                        TailLeftRed(prefix, child, suffix) => {
                            Ptr::new(repair_left(prefix, child, suffix)?)?
                        }
                    }
                }
            },
        ),
    )
}
// from kt-macros/spec/repair.rs, in `green_foot::<Right>`
fn green_foot_right<L: Level>(foot: FootRightAny<L>) -> Fallible<FootRightGreen<L>> {
    Ok(
        FootRightGreen(
            match foot {
                FootRightAny::TailGreen(tail) => tail,
                FootRightAny::TailRed(tail) => {
                    match tail.into_inner() {
                        TailRightRed(prefix, child, suffix) => {
                            Ptr::new(repair_right(prefix, child, suffix)?)?
                        }
                    }
                }
            },
        ),
    )
}
// from kt-macros/spec/packets.rs, in `open::<Only, Green>`
fn open_only_green<L: Level>(chain: ChainOnlyGreen<L>) -> TripleOnlyGreen<L> {
    match chain {
        ChainOnlyGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyOnlyOnly::Hole(hole) => open_tail_only_green(hole.fill(foot)),
                BodyOnlyOnly::Link(link) => {
                    match link.into_inner() {
                        LinkOnlyOnly::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_only_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleOnlyGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkOnlyOnly::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_only_green_regular(
                                Threaded(step, foot),
                            );
                            TripleOnlyGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainOnlyGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyOnlyLeft(link) => {
                    match link.into_inner() {
                        LinkOnlyLeft::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_left_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleOnlyGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkOnlyLeft::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_left_green_regular(
                                Threaded(step, foot),
                            );
                            TripleOnlyGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainOnlyGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyOnlyRight(link) => {
                    match link.into_inner() {
                        LinkOnlyRight::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_right_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleOnlyGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkOnlyRight::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_right_green_regular(
                                Threaded(step, foot),
                            );
                            TripleOnlyGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
    }
}
// from kt-macros/spec/pop.rs, in `lower::<Only, Green>`
fn lower_only_green<L: Level>(
    prefix: Buffer<L, Size<7>>,
    child: RootsSemi<Next<L>>,
    suffix: Buffer<L, Size<7>>,
) -> Fallible<ChainOnlyAny<L>> {
    let child = relax_roots_semi_semi(child);
    node_only_yellow::<L>(prefix, child, suffix)
}
// from kt-macros/spec/pop.rs, in `lower::<Only, Yellow>`
fn lower_only_yellow<L: Level>(
    prefix: Buffer<L, Size<6>>,
    child: RootsFirstGreen<Next<L>>,
    suffix: Buffer<L, Size<6>>,
) -> Fallible<ChainOnlyAny<L>> {
    let child = relax_roots_firstgreen_leftgreen(child);
    node_only_orange::<L>(prefix, child, suffix)
}
// from kt-macros/spec/pop.rs, in `lower::<Only, Orange>`
fn lower_only_orange<L: Level>(
    prefix: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    suffix: Buffer<L, Size<5>>,
) -> Fallible<ChainOnlyAny<L>> {
    let child = relax_roots_regular_regular(child);
    node_only_red::<L>(prefix, child, suffix)
}
// from kt-macros/spec/packets.rs, in `open::<Left, Green>`
fn open_left_green<L: Level>(chain: ChainLeftGreen<L>) -> TripleLeftGreen<L> {
    match chain {
        ChainLeftGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyLeftOnly(link) => {
                    match link.into_inner() {
                        LinkLeftOnly::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_only_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleLeftGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkLeftOnly::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_only_green_regular(
                                Threaded(step, foot),
                            );
                            TripleLeftGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainLeftGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyLeftLeft::Hole(hole) => open_tail_left_green(hole.fill(foot)),
                BodyLeftLeft::Link(link) => {
                    match link.into_inner() {
                        LinkLeftLeft::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_left_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleLeftGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkLeftLeft::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_left_green_regular(
                                Threaded(step, foot),
                            );
                            TripleLeftGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainLeftGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyLeftRight(link) => {
                    match link.into_inner() {
                        LinkLeftRight::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_right_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleLeftGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkLeftRight::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_right_green_regular(
                                Threaded(step, foot),
                            );
                            TripleLeftGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `start::<Left, Green, Any>`
fn start_left_green_any<L: Level>(tail: TailLeftGreen<L>) -> Fallible<ChainLeftAny<L>> {
    let Threaded(hole, foot) = dig(FootLeftAny::TailGreen(Ptr::new(tail)?));
    Ok(ChainLeftAny::PacketLeft(Threaded(BodyLeftLeft::Hole(hole), foot)))
}
// from kt-macros/spec/pop.rs, in `lower::<Left, Green>`
fn lower_left_green<L: Level>(
    prefix: Buffer<L, Size<7>>,
    child: RootsSemi<Next<L>>,
    suffix: Two<L>,
) -> Fallible<ChainLeftAny<L>> {
    let child = relax_roots_semi_semi(child);
    node_left_yellow::<L>(prefix, child, suffix)
}
// from kt-macros/spec/pop.rs, in `lower::<Left, Yellow>`
fn lower_left_yellow<L: Level>(
    prefix: Buffer<L, Size<6>>,
    child: RootsFirstGreen<Next<L>>,
    suffix: Two<L>,
) -> Fallible<ChainLeftAny<L>> {
    let child = relax_roots_firstgreen_leftgreen(child);
    node_left_orange::<L>(prefix, child, suffix)
}
// from kt-macros/spec/pop.rs, in `lower::<Left, Orange>`
fn lower_left_orange<L: Level>(
    prefix: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    suffix: Two<L>,
) -> Fallible<ChainLeftAny<L>> {
    let child = relax_roots_regular_regular(child);
    node_left_red::<L>(prefix, child, suffix)
}
// from kt-macros/spec/packets.rs, in `open::<Right, Any>`
fn open_right_any<L: Level>(chain: ChainRightAny<L>) -> TripleRightAny<L> {
    match chain {
        ChainRightAny::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyRightOnly(link) => {
                    match link.into_inner() {
                        LinkRightOnly::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_only_any_semi(Threaded(step, foot));
                            TripleRightAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkRightOnly::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_only_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleRightAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainRightAny::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyRightLeft(link) => {
                    match link.into_inner() {
                        LinkRightLeft::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_left_any_semi(Threaded(step, foot));
                            TripleRightAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkRightLeft::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_left_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleRightAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainRightAny::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyRightRight::Hole(hole) => open_tail_right_any(hole.fill(foot)),
                BodyRightRight::Link(link) => {
                    match link.into_inner() {
                        LinkRightRight::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_right_any_semi(
                                Threaded(step, foot),
                            );
                            TripleRightAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkRightRight::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_right_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleRightAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `start::<Only, Green, Any>`
fn start_only_green_any<L: Level>(tail: TailOnlyGreen<L>) -> Fallible<ChainOnlyAny<L>> {
    let Threaded(hole, foot) = dig(FootOnlyAny::TailGreen(Ptr::new(tail)?));
    Ok(ChainOnlyAny::PacketOnly(Threaded(BodyOnlyOnly::Hole(hole), foot)))
}
// from kt-macros/spec/packets.rs, in `node::<Only, Green>`
fn node_only_green<L: Level>(
    prefix: Buffer<L, Size<8>>,
    child: RootsSemi<Next<L>>,
    suffix: Buffer<L, Size<8>>,
) -> Fallible<ChainOnlyAny<L>> {
    start_only_green_any(TailOnlyGreen::Node(prefix, child, suffix))
}
// from kt-macros/spec/packets.rs, in `node::<Only, Yellow>`
fn node_only_yellow<L: Level>(
    prefix: Buffer<L, Size<7>>,
    child: RootsSemi<Next<L>>,
    suffix: Buffer<L, Size<7>>,
) -> Fallible<ChainOnlyAny<L>> {
    match zip_yellow_semi(child) {
        PathYellow::ToOnly(Threaded(step, foot)) => {
            let body = BodyOnlyOnly::Link(
                Segment::new(LinkOnlyOnly::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainOnlyAny::PacketOnly(Threaded(body, foot)))
        }
        PathYellow::ToLeft(Threaded(step, foot)) => {
            let body = BodyOnlyLeft(
                Segment::new(LinkOnlyLeft::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainOnlyAny::PacketLeft(Threaded(body, foot)))
        }
        PathYellow::ToRight(Threaded(step, foot)) => {
            let body = BodyOnlyRight(
                Segment::new(LinkOnlyRight::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainOnlyAny::PacketRight(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `node::<Only, Orange>`
fn node_only_orange<L: Level>(
    prefix: Buffer<L, Size<6>>,
    child: RootsLeftGreen<Next<L>>,
    suffix: Buffer<L, Size<6>>,
) -> Fallible<ChainOnlyAny<L>> {
    match zip_orange_leftgreen(child) {
        PathOrange::ToOnly(Threaded(step, foot)) => {
            let body = BodyOnlyOnly::Link(
                Segment::new(LinkOnlyOnly::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainOnlyAny::PacketOnly(Threaded(body, foot)))
        }
        PathOrange::ToLeft(Threaded(step, foot)) => {
            let body = BodyOnlyLeft(
                Segment::new(LinkOnlyLeft::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainOnlyAny::PacketLeft(Threaded(body, foot)))
        }
        PathOrange::ToRight(Threaded(step, foot)) => {
            let body = BodyOnlyRight(
                Segment::new(LinkOnlyRight::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainOnlyAny::PacketRight(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `node::<Only, Red>`
fn node_only_red<L: Level>(
    prefix: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    suffix: Buffer<L, Size<5>>,
) -> Fallible<ChainOnlyAny<L>> {
    start_only_red_any(TailOnlyRed(prefix, child, suffix))
}
// from kt-macros/spec/packets.rs, in `open::<Right, Green>`
fn open_right_green<L: Level>(chain: ChainRightGreen<L>) -> TripleRightGreen<L> {
    match chain {
        ChainRightGreen::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyRightOnly(link) => {
                    match link.into_inner() {
                        LinkRightOnly::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_only_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleRightGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkRightOnly::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_only_green_regular(
                                Threaded(step, foot),
                            );
                            TripleRightGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainRightGreen::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyRightLeft(link) => {
                    match link.into_inner() {
                        LinkRightLeft::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_left_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleRightGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkRightLeft::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_left_green_regular(
                                Threaded(step, foot),
                            );
                            TripleRightGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainRightGreen::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyRightRight::Hole(hole) => open_tail_right_green(hole.fill(foot)),
                BodyRightRight::Link(link) => {
                    match link.into_inner() {
                        LinkRightRight::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_right_green_firstgreen(
                                Threaded(step, foot),
                            );
                            TripleRightGreen::NodeYellow(prefix, child, suffix)
                        }
                        LinkRightRight::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_right_green_regular(
                                Threaded(step, foot),
                            );
                            TripleRightGreen::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `start::<Right, Green, Any>`
fn start_right_green_any<L: Level>(
    tail: TailRightGreen<L>,
) -> Fallible<ChainRightAny<L>> {
    let Threaded(hole, foot) = dig(FootRightAny::TailGreen(Ptr::new(tail)?));
    Ok(ChainRightAny::PacketRight(Threaded(BodyRightRight::Hole(hole), foot)))
}
// from kt-macros/spec/pop.rs, in `lower::<Right, Green>`
fn lower_right_green<L: Level>(
    prefix: Two<L>,
    child: RootsSemi<Next<L>>,
    suffix: Buffer<L, Size<7>>,
) -> Fallible<ChainRightAny<L>> {
    let child = relax_roots_semi_semi(child);
    node_right_yellow::<L>(prefix, child, suffix)
}
// from kt-macros/spec/pop.rs, in `lower::<Right, Yellow>`
fn lower_right_yellow<L: Level>(
    prefix: Two<L>,
    child: RootsFirstGreen<Next<L>>,
    suffix: Buffer<L, Size<6>>,
) -> Fallible<ChainRightAny<L>> {
    let child = relax_roots_firstgreen_leftgreen(child);
    node_right_orange::<L>(prefix, child, suffix)
}
// from kt-macros/spec/pop.rs, in `lower::<Right, Orange>`
fn lower_right_orange<L: Level>(
    prefix: Two<L>,
    child: RootsRegular<Next<L>>,
    suffix: Buffer<L, Size<5>>,
) -> Fallible<ChainRightAny<L>> {
    let child = relax_roots_regular_regular(child);
    node_right_red::<L>(prefix, child, suffix)
}
// from kt-macros/spec/packets.rs, in `open::<Left, Any>`
fn open_left_any<L: Level>(chain: ChainLeftAny<L>) -> TripleLeftAny<L> {
    match chain {
        ChainLeftAny::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyLeftOnly(link) => {
                    match link.into_inner() {
                        LinkLeftOnly::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_only_any_semi(Threaded(step, foot));
                            TripleLeftAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkLeftOnly::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_only_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleLeftAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainLeftAny::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyLeftLeft::Hole(hole) => open_tail_left_any(hole.fill(foot)),
                BodyLeftLeft::Link(link) => {
                    match link.into_inner() {
                        LinkLeftLeft::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_left_any_semi(Threaded(step, foot));
                            TripleLeftAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkLeftLeft::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_left_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleLeftAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
        ChainLeftAny::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyLeftRight(link) => {
                    match link.into_inner() {
                        LinkLeftRight::NodeYellow(prefix, step, suffix) => {
                            let child = unzip_yellow_right_any_semi(
                                Threaded(step, foot),
                            );
                            TripleLeftAny::NodeYellow(prefix, child, suffix)
                        }
                        LinkLeftRight::NodeOrange(prefix, step, suffix) => {
                            let child = unzip_orange_right_any_leftgreen(
                                Threaded(step, foot),
                            );
                            TripleLeftAny::NodeOrange(prefix, child, suffix)
                        }
                    }
                }
            }
        }
    }
}
// from kt-macros/spec/push.rs, in `push_tail::<Front, Only, Green>`
fn push_tail_front_only_green<L: Level>(
    load: Load<L>,
    tail: &mut Ptr<TailOnlyGreen<L>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        TailOnlyGreen::Lone(buffer) => buffer.push_in_place(Side::Front, load),
        TailOnlyGreen::Node(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Front, Only, Only>`
fn push_link_front_only_only<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkOnlyOnly<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkOnlyOnly::NodeYellow(near, _, _) => near.push_in_place(Side::Front, load),
        LinkOnlyOnly::NodeOrange(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Front, Only, Left>`
fn push_link_front_only_left<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkOnlyLeft<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkOnlyLeft::NodeYellow(near, _, _) => near.push_in_place(Side::Front, load),
        LinkOnlyLeft::NodeOrange(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Front, Only, Right>`
fn push_link_front_only_right<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkOnlyRight<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkOnlyRight::NodeYellow(near, _, _) => near.push_in_place(Side::Front, load),
        LinkOnlyRight::NodeOrange(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Front, Left, Only>`
fn push_link_front_left_only<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkLeftOnly<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkLeftOnly::NodeYellow(near, _, _) => near.push_in_place(Side::Front, load),
        LinkLeftOnly::NodeOrange(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_tail::<Front, Left, Green>`
fn push_tail_front_left_green<L: Level>(
    load: Load<L>,
    tail: &mut Ptr<TailLeftGreen<L>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        TailLeftGreen::Leaf(near, _) => near.push_in_place(Side::Front, load),
        TailLeftGreen::Node(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Front, Left, Left>`
fn push_link_front_left_left<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkLeftLeft<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkLeftLeft::NodeYellow(near, _, _) => near.push_in_place(Side::Front, load),
        LinkLeftLeft::NodeOrange(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Front, Left, Right>`
fn push_link_front_left_right<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkLeftRight<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkLeftRight::NodeYellow(near, _, _) => near.push_in_place(Side::Front, load),
        LinkLeftRight::NodeOrange(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_tail::<Back, Only, Green>`
fn push_tail_back_only_green<L: Level>(
    load: Load<L>,
    tail: &mut Ptr<TailOnlyGreen<L>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        TailOnlyGreen::Lone(buffer) => buffer.push_in_place(Side::Back, load),
        TailOnlyGreen::Node(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Back, Only, Only>`
fn push_link_back_only_only<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkOnlyOnly<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkOnlyOnly::NodeYellow(_, _, near) => near.push_in_place(Side::Back, load),
        LinkOnlyOnly::NodeOrange(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Back, Only, Left>`
fn push_link_back_only_left<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkOnlyLeft<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkOnlyLeft::NodeYellow(_, _, near) => near.push_in_place(Side::Back, load),
        LinkOnlyLeft::NodeOrange(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Back, Only, Right>`
fn push_link_back_only_right<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkOnlyRight<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkOnlyRight::NodeYellow(_, _, near) => near.push_in_place(Side::Back, load),
        LinkOnlyRight::NodeOrange(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Back, Right, Only>`
fn push_link_back_right_only<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkRightOnly<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkRightOnly::NodeYellow(_, _, near) => near.push_in_place(Side::Back, load),
        LinkRightOnly::NodeOrange(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Back, Right, Left>`
fn push_link_back_right_left<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkRightLeft<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkRightLeft::NodeYellow(_, _, near) => near.push_in_place(Side::Back, load),
        LinkRightLeft::NodeOrange(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/push.rs, in `push_tail::<Back, Right, Green>`
fn push_tail_back_right_green<L: Level>(
    load: Load<L>,
    tail: &mut Ptr<TailRightGreen<L>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        TailRightGreen::Leaf(_, near) => near.push_in_place(Side::Back, load),
        TailRightGreen::Node(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/push.rs, in `push_link::<Back, Right, Right>`
fn push_link_back_right_right<L: Level>(
    load: Load<L>,
    link: &mut Segment<LinkRightRight<L>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        LinkRightRight::NodeYellow(_, _, near) => near.push_in_place(Side::Back, load),
        LinkRightRight::NodeOrange(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/packets.rs, in `open_tail::<Only, Any>`
fn open_tail_only_any<L: Level>(foot: FootOnlyAny<L>) -> TripleOnlyAny<L> {
    match foot {
        FootOnlyAny::TailGreen(tail) => {
            match tail.into_inner() {
                TailOnlyGreen::Lone(buffer) => TripleOnlyAny::Lone(buffer),
                TailOnlyGreen::Node(prefix, child, suffix) => {
                    TripleOnlyAny::NodeGreen(prefix, child, suffix)
                }
            }
        }
        FootOnlyAny::TailRed(tail) => {
            match tail.into_inner() {
                TailOnlyRed(prefix, child, suffix) => {
                    TripleOnlyAny::NodeRed(prefix, child, suffix)
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Yellow, Only, Any, Semi>`
fn unzip_yellow_only_any_semi<L: Level>(
    path: Threaded<StepYellowOnly<L>, FootOnlyAny<Erased>>,
) -> RootsSemi<L> {
    let Threaded(step, foot) = path;
    match step {
        StepYellowOnly::Only(body) => {
            RootsSemi::One(ChainOnlyAny::PacketOnly(Threaded(body, foot)))
        }
        StepYellowOnly::Left(body, right) => {
            RootsSemi::Two(ChainLeftAny::PacketOnly(Threaded(body, foot)), right)
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Orange, Only, Any, LeftGreen>`
fn unzip_orange_only_any_leftgreen<L: Level>(
    path: Threaded<StepOrangeOnly<L>, FootOnlyAny<Erased>>,
) -> RootsLeftGreen<L> {
    let Threaded(step, foot) = path;
    match step {
        StepOrangeOnly::Only(body) => {
            RootsLeftGreen::One(ChainOnlyAny::PacketOnly(Threaded(body, foot)))
        }
        StepOrangeOnly::Right(left, body) => {
            RootsLeftGreen::Two(left, ChainRightAny::PacketOnly(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Yellow, Left, Any, Semi>`
fn unzip_yellow_left_any_semi<L: Level>(
    path: Threaded<StepYellowLeft<L>, FootLeftAny<Erased>>,
) -> RootsSemi<L> {
    let Threaded(step, foot) = path;
    match step {
        StepYellowLeft::Only(body) => {
            RootsSemi::One(ChainOnlyAny::PacketLeft(Threaded(body, foot)))
        }
        StepYellowLeft::Left(body, right) => {
            RootsSemi::Two(ChainLeftAny::PacketLeft(Threaded(body, foot)), right)
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Orange, Left, Any, LeftGreen>`
fn unzip_orange_left_any_leftgreen<L: Level>(
    path: Threaded<StepOrangeLeft<L>, FootLeftAny<Erased>>,
) -> RootsLeftGreen<L> {
    let Threaded(step, foot) = path;
    match step {
        StepOrangeLeft::Only(body) => {
            RootsLeftGreen::One(ChainOnlyAny::PacketLeft(Threaded(body, foot)))
        }
        StepOrangeLeft::Right(left, body) => {
            RootsLeftGreen::Two(left, ChainRightAny::PacketLeft(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Yellow, Right, Any, Semi>`
fn unzip_yellow_right_any_semi<L: Level>(
    path: Threaded<StepYellowRight<L>, FootRightAny<Erased>>,
) -> RootsSemi<L> {
    let Threaded(step, foot) = path;
    match step {
        StepYellowRight::Only(body) => {
            RootsSemi::One(ChainOnlyAny::PacketRight(Threaded(body, foot)))
        }
        StepYellowRight::Left(body, right) => {
            RootsSemi::Two(ChainLeftAny::PacketRight(Threaded(body, foot)), right)
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Orange, Right, Any, LeftGreen>`
fn unzip_orange_right_any_leftgreen<L: Level>(
    path: Threaded<StepOrangeRight<L>, FootRightAny<Erased>>,
) -> RootsLeftGreen<L> {
    let Threaded(step, foot) = path;
    match step {
        StepOrangeRight::Only(body) => {
            RootsLeftGreen::One(ChainOnlyAny::PacketRight(Threaded(body, foot)))
        }
        StepOrangeRight::Right(left, body) => {
            RootsLeftGreen::Two(left, ChainRightAny::PacketRight(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `relax_root::<Only, LeftGreen, Semi>`
fn relax_root_only_leftgreen_semi<L: Level>(root: ChainOnlyAny<L>) -> ChainOnlyAny<L> {
    root
}
// from kt-macros/spec/packets.rs, in `relax_root::<Left, LeftGreen, Semi>`
fn relax_root_left_leftgreen_semi<L: Level>(root: ChainLeftGreen<L>) -> ChainLeftAny<L> {
    relax_left(root)
}
// from kt-macros/spec/packets.rs, in `relax_root::<Right, LeftGreen, Semi>`
fn relax_root_right_leftgreen_semi<L: Level>(
    root: ChainRightAny<L>,
) -> ChainRightAny<L> {
    root
}
// from kt-macros/spec/push.rs, in `push_roots::<Back, Semi>`
fn push_roots_back_semi<L: Level>(
    load: Load<L>,
    roots: &mut RootsSemi<L>,
) -> Fallible<()> {
    match roots {
        RootsSemi::One(only) => push_chain_back_only_any(load, only),
        RootsSemi::Two(_, near) => push_chain_back_right_any(load, near),
    }
}
// from kt-macros/spec/push.rs, in `singleton::<Semi>`
fn singleton_semi<L: Level>(stored: Stored<L>) -> Fallible<RootsSemi<L>> {
    lone_semi(rt::Few::empty().add(Side::Front, stored)?.into_buffer())
}
// from kt-macros/spec/pop.rs, in `take::<Front>`
fn take_front<L: Level>(
    roots: RootsFirstGreen<L>,
) -> Fallible<(Stored<L>, Option<RootsSemi<L>>)> {
    let (stored, only) = match roots {
        RootsFirstGreen::One(only) => {
            match take_only_front(only)? {
                (stored, Some(only)) => (stored, only),
                (stored, None) => return Ok((stored, None)),
            }
        }
        RootsFirstGreen::Two(near, far) => {
            match take_outer_front_left(near)? {
                (stored, RemainderLeft::Root(near)) => {
                    return Ok((stored, Some(RootsSemi::Two(near, far))));
                }
                (stored, RemainderLeft::Few(six)) => {
                    (stored, absorb_front_right(six, far)?)
                }
            }
        }
    };
    Ok((stored, Some(RootsSemi::One(only))))
}
// from kt-macros/spec/repair.rs, in `green_end::<Front>`
fn green_end_front<L: Level>(roots: RootsSemi<L>) -> Fallible<RootsFirstGreen<L>> {
    Ok(
        match roots {
            RootsSemi::One(only) => RootsFirstGreen::One(green_chain_only(only)?),
            RootsSemi::Two(near, far) => {
                RootsFirstGreen::Two(green_chain_left(near)?, far)
            }
        },
    )
}
// from kt-macros/spec/repair.rs, in `unpack::<Front>`
fn unpack_front<L: Level>(
    stored: Stored<Next<L>>,
    mut child: Option<RootsSemi<Next<L>>>,
) -> Fallible<(Buffer<L, Size<3>>, Option<RootsSemi<Next<L>>>)> {
    match unstore::<_, _, L>(stored) {
        StoredTriple::Small(donor) => {
            reached::<ThisPolicy>("unpack: Small");
            Ok((donor, child))
        }
        StoredTriple::Big(donor, inner, far) => {
            reached::<ThisPolicy>("unpack: Big");
            push_front_semi(small(far)?, &mut child)?;
            Ok((donor, concat_forests(inner, child)?))
        }
    }
}
// from kt-macros/spec/pop.rs, in `take::<Back>`
fn take_back<L: Level>(
    roots: RootsLastGreen<L>,
) -> Fallible<(Stored<L>, Option<RootsSemi<L>>)> {
    let (stored, only) = match roots {
        RootsLastGreen::One(only) => {
            match take_only_back(only)? {
                (stored, Some(only)) => (stored, only),
                (stored, None) => return Ok((stored, None)),
            }
        }
        RootsLastGreen::Two(far, near) => {
            match take_outer_back_right(near)? {
                (stored, RemainderRight::Root(near)) => {
                    return Ok((stored, Some(RootsSemi::Two(far, near))));
                }
                (stored, RemainderRight::Few(six)) => {
                    (stored, absorb_back_left(six, far)?)
                }
            }
        }
    };
    Ok((stored, Some(RootsSemi::One(only))))
}
// from kt-macros/spec/repair.rs, in `green_end::<Back>`
fn green_end_back<L: Level>(roots: RootsSemi<L>) -> Fallible<RootsLastGreen<L>> {
    Ok(
        match roots {
            RootsSemi::One(only) => RootsLastGreen::One(green_chain_only(only)?),
            RootsSemi::Two(far, near) => {
                RootsLastGreen::Two(far, green_chain_right(near)?)
            }
        },
    )
}
// from kt-macros/spec/repair.rs, in `unpack::<Back>`
fn unpack_back<L: Level>(
    stored: Stored<Next<L>>,
    mut child: Option<RootsSemi<Next<L>>>,
) -> Fallible<(Buffer<L, Size<3>>, Option<RootsSemi<Next<L>>>)> {
    match unstore::<_, _, L>(stored) {
        StoredTriple::Small(donor) => {
            reached::<ThisPolicy>("unpack: Small");
            Ok((donor, child))
        }
        StoredTriple::Big(far, inner, donor) => {
            reached::<ThisPolicy>("unpack: Big");
            push_back_semi(small(far)?, &mut child)?;
            Ok((donor, concat_forests(child, inner)?))
        }
    }
}
#[inline(never)]
// from kt-macros/spec/hoist.rs, in `unload::<Front>`
fn unload_front<L: Level>(
    far: ChainRightAny<L>,
    between: Between<L>,
) -> Fallible<(Two<L>, RootsSemi<Next<L>>, Two<L>)> {
    let (outer, child, inner_two) = loosen_back_right(far);
    let (stored, two) = small_cargo(Side::Front, outer, between)?;
    let Some(mut child) = child else {
        return Ok((inner_two, singleton_semi(stored)?, two))
    };
    push_roots_back_semi(load_of(stored), &mut child)?;
    Ok((inner_two, child, two))
}
// from kt-macros/spec/packets.rs, in `node::<Left, Green>`
fn node_left_green<L: Level>(
    prefix: Buffer<L, Size<8>>,
    child: RootsSemi<Next<L>>,
    suffix: Two<L>,
) -> Fallible<ChainLeftAny<L>> {
    start_left_green_any(TailLeftGreen::Node(prefix, child, suffix))
}
// from kt-macros/spec/hoist.rs, in `sink::<Front>`
fn sink_front<L: Level>(
    light: Fallible<RootsFirstGreen<Next<L>>>,
    outer_two: Two<L>,
    inner_two: Two<L>,
    mut heavy: RootsSemi<Next<L>>,
) -> Fallible<RootsSemi<Next<L>>> {
    let (stored, light) = take_front(light?)?;
    let (outer, light) = unpack_front::<L>(stored, light)?;
    let [first, second] = outer_two;
    let stored = big(outer, light, seam(Side::Front, Some(first), second, inner_two)?)?;
    push_roots_front_semi(load_of(stored), &mut heavy)?;
    Ok(heavy)
}
// from kt-macros/spec/packets.rs, in `relax_roots::<FirstGreen, Semi>`
fn relax_roots_firstgreen_semi<L: Level>(roots: RootsFirstGreen<L>) -> RootsSemi<L> {
    match roots {
        RootsFirstGreen::One(only) => {
            RootsSemi::One(relax_root_only_firstgreen_semi(only))
        }
        RootsFirstGreen::Two(left, right) => {
            RootsSemi::Two(
                relax_root_left_firstgreen_semi(left),
                relax_root_right_firstgreen_semi(right),
            )
        }
    }
}
// from kt-macros/spec/packets.rs, in `node::<Left, Yellow>`
fn node_left_yellow<L: Level>(
    prefix: Buffer<L, Size<7>>,
    child: RootsSemi<Next<L>>,
    suffix: Two<L>,
) -> Fallible<ChainLeftAny<L>> {
    match zip_yellow_semi(child) {
        PathYellow::ToOnly(Threaded(step, foot)) => {
            let body = BodyLeftOnly(
                Segment::new(LinkLeftOnly::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainLeftAny::PacketOnly(Threaded(body, foot)))
        }
        PathYellow::ToLeft(Threaded(step, foot)) => {
            let body = BodyLeftLeft::Link(
                Segment::new(LinkLeftLeft::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainLeftAny::PacketLeft(Threaded(body, foot)))
        }
        PathYellow::ToRight(Threaded(step, foot)) => {
            let body = BodyLeftRight(
                Segment::new(LinkLeftRight::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainLeftAny::PacketRight(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/hoist.rs, in `sink_regular::<Front>`
fn sink_regular_front<L: Level>(
    light: RootsRegular<Next<L>>,
    outer_two: Two<L>,
    inner_two: Two<L>,
    heavy: RootsSemi<Next<L>>,
) -> Fallible<RootsLeftGreen<Next<L>>> {
    let both = sink_front(
        Ok(relax_roots_regular_firstgreen(light)),
        outer_two,
        inner_two,
        heavy,
    )?;
    Ok(relax_roots_firstgreen_leftgreen(green_end_front(both)?))
}
// from kt-macros/spec/packets.rs, in `node::<Left, Orange>`
fn node_left_orange<L: Level>(
    prefix: Buffer<L, Size<6>>,
    child: RootsLeftGreen<Next<L>>,
    suffix: Two<L>,
) -> Fallible<ChainLeftAny<L>> {
    match zip_orange_leftgreen(child) {
        PathOrange::ToOnly(Threaded(step, foot)) => {
            let body = BodyLeftOnly(
                Segment::new(LinkLeftOnly::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainLeftAny::PacketOnly(Threaded(body, foot)))
        }
        PathOrange::ToLeft(Threaded(step, foot)) => {
            let body = BodyLeftLeft::Link(
                Segment::new(LinkLeftLeft::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainLeftAny::PacketLeft(Threaded(body, foot)))
        }
        PathOrange::ToRight(Threaded(step, foot)) => {
            let body = BodyLeftRight(
                Segment::new(LinkLeftRight::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainLeftAny::PacketRight(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/concat.rs, in `load::<Back, Green>`
fn load_back_green<L: Level>(
    near: Buffer<L, Size<8>>,
    mut child: RootsSemi<Next<L>>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<ChainRightAny<L>> {
    let (stored, two) = cargo?;
    push_roots_front_semi(load_of(stored), &mut child)?;
    node_right_green::<L>(two, child, near)
}
// from kt-macros/spec/concat.rs, in `small_cargo`
fn small_cargo<L: Level>(
    side: Side,
    buffer: Buffer<L, Size<5>>,
    between: Between<L>,
) -> Fallible<Cargo<L>> {
    let (rest, two) = inner_end(side, buffer, between)?;
    Ok((small(rest)?, two))
}
// from kt-macros/spec/concat.rs, in `load::<Back, Yellow>`
fn load_back_yellow<L: Level>(
    near: Buffer<L, Size<7>>,
    mut child: RootsSemi<Next<L>>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<ChainRightAny<L>> {
    let (stored, two) = cargo?;
    push_roots_front_semi(load_of(stored), &mut child)?;
    node_right_yellow::<L>(two, child, near)
}
// from kt-macros/spec/concat.rs, in `load::<Back, Orange>`
fn load_back_orange<L: Level>(
    near: Buffer<L, Size<6>>,
    mut child: RootsLeftGreen<Next<L>>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<ChainRightAny<L>> {
    let (stored, two) = cargo?;
    push_roots_front_leftgreen(load_of(stored), &mut child)?;
    node_right_orange::<L>(two, child, near)
}
// from kt-macros/spec/concat.rs, in `load::<Back, Red>`
fn load_back_red<L: Level>(
    near: Buffer<L, Size<5>>,
    mut child: RootsRegular<Next<L>>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<ChainRightAny<L>> {
    let (stored, two) = cargo?;
    push_roots_front_regular(load_of(stored), &mut child)?;
    node_right_red::<L>(two, child, near)
}
// from kt-macros/spec/concat.rs, in `merge_roots::<Back, Right>`
fn merge_roots_back_right<L: Level>(
    near: ChainRightAny<L>,
    far: ChainLeftAny<L>,
    between: Between<L>,
) -> Fallible<ChainRightAny<L>> {
    match open_right_any(near) {
        TripleRightAny::NodeGreen([second, first], child, near) => {
            load_back_green::<
                L,
            >(near, child, big_cargo_back(Some(first), second, far, between))
        }
        TripleRightAny::NodeYellow([second, first], child, near) => {
            load_back_yellow::<
                L,
            >(near, child, big_cargo_back(Some(first), second, far, between))
        }
        TripleRightAny::NodeOrange([second, first], child, near) => {
            load_back_orange::<
                L,
            >(near, child, big_cargo_back(Some(first), second, far, between))
        }
        TripleRightAny::NodeRed([second, first], child, near) => {
            load_back_red::<
                L,
            >(near, child, big_cargo_back(Some(first), second, far, between))
        }
        TripleRightAny::Leaf([second, first], near) => {
            let (stored, two) = big_cargo_back(None, second, far, between)?;
            let child = singleton_leftgreen(stored)?;
            node_right_orange::<L>(two, child, near.push(Side::Front, first)?)
        }
    }
}
// from kt-macros/spec/concat.rs, in `load::<Front, Green>`
fn load_front_green<L: Level>(
    near: Buffer<L, Size<8>>,
    mut child: RootsSemi<Next<L>>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<ChainLeftAny<L>> {
    let (stored, two) = cargo?;
    push_roots_back_semi(load_of(stored), &mut child)?;
    node_left_green::<L>(near, child, two)
}
// from kt-macros/spec/concat.rs, in `load::<Front, Yellow>`
fn load_front_yellow<L: Level>(
    near: Buffer<L, Size<7>>,
    mut child: RootsSemi<Next<L>>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<ChainLeftAny<L>> {
    let (stored, two) = cargo?;
    push_roots_back_semi(load_of(stored), &mut child)?;
    node_left_yellow::<L>(near, child, two)
}
// from kt-macros/spec/concat.rs, in `load::<Front, Orange>`
fn load_front_orange<L: Level>(
    near: Buffer<L, Size<6>>,
    mut child: RootsLeftGreen<Next<L>>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<ChainLeftAny<L>> {
    let (stored, two) = cargo?;
    push_roots_back_leftgreen(load_of(stored), &mut child)?;
    node_left_orange::<L>(near, child, two)
}
// from kt-macros/spec/concat.rs, in `load::<Front, Red>`
fn load_front_red<L: Level>(
    near: Buffer<L, Size<5>>,
    mut child: RootsRegular<Next<L>>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<ChainLeftAny<L>> {
    let (stored, two) = cargo?;
    push_roots_back_regular(load_of(stored), &mut child)?;
    node_left_red::<L>(near, child, two)
}
// from kt-macros/spec/concat.rs, in `merge_roots::<Front, Left>`
fn merge_roots_front_left<L: Level>(
    near: ChainLeftAny<L>,
    far: ChainRightAny<L>,
    between: Between<L>,
) -> Fallible<ChainLeftAny<L>> {
    match open_left_any(near) {
        TripleLeftAny::NodeGreen(near, child, [first, second]) => {
            load_front_green::<
                L,
            >(near, child, big_cargo_front(Some(first), second, far, between))
        }
        TripleLeftAny::NodeYellow(near, child, [first, second]) => {
            load_front_yellow::<
                L,
            >(near, child, big_cargo_front(Some(first), second, far, between))
        }
        TripleLeftAny::NodeOrange(near, child, [first, second]) => {
            load_front_orange::<
                L,
            >(near, child, big_cargo_front(Some(first), second, far, between))
        }
        TripleLeftAny::NodeRed(near, child, [first, second]) => {
            load_front_red::<
                L,
            >(near, child, big_cargo_front(Some(first), second, far, between))
        }
        TripleLeftAny::Leaf(near, [first, second]) => {
            let (stored, two) = big_cargo_front(None, second, far, between)?;
            let child = singleton_leftgreen(stored)?;
            node_left_orange::<L>(near.push(Side::Back, first)?, child, two)
        }
    }
}
// from kt-macros/spec/push.rs, in `push_roots::<Front, Semi>`
fn push_roots_front_semi<L: Level>(
    load: Load<L>,
    roots: &mut RootsSemi<L>,
) -> Fallible<()> {
    match roots {
        RootsSemi::One(only) => push_chain_front_only_any(load, only),
        RootsSemi::Two(near, _) => push_chain_front_left_any(load, near),
    }
}
// from kt-macros/spec/push.rs, in `lone::<Semi>`
fn lone_semi<L: Level>(buffer: Buffer<L, Size<1>>) -> Fallible<RootsSemi<L>> {
    Ok(RootsSemi::One(start_only_green_any(TailOnlyGreen::Lone(buffer))?))
}
#[inline(never)]
// from kt-macros/spec/hoist.rs, in `unload::<Back>`
fn unload_back<L: Level>(
    far: ChainLeftAny<L>,
    between: Between<L>,
) -> Fallible<(Two<L>, RootsSemi<Next<L>>, Two<L>)> {
    let (outer, child, inner_two) = loosen_front_left(far);
    let (stored, two) = small_cargo(Side::Back, outer, between)?;
    let Some(mut child) = child else {
        return Ok((inner_two, singleton_semi(stored)?, two))
    };
    push_roots_front_semi(load_of(stored), &mut child)?;
    Ok((inner_two, child, two))
}
// from kt-macros/spec/packets.rs, in `node::<Right, Green>`
fn node_right_green<L: Level>(
    prefix: Two<L>,
    child: RootsSemi<Next<L>>,
    suffix: Buffer<L, Size<8>>,
) -> Fallible<ChainRightAny<L>> {
    start_right_green_any(TailRightGreen::Node(prefix, child, suffix))
}
// from kt-macros/spec/hoist.rs, in `sink::<Back>`
fn sink_back<L: Level>(
    light: Fallible<RootsLastGreen<Next<L>>>,
    outer_two: Two<L>,
    inner_two: Two<L>,
    mut heavy: RootsSemi<Next<L>>,
) -> Fallible<RootsSemi<Next<L>>> {
    let (stored, light) = take_back(light?)?;
    let (outer, light) = unpack_back::<L>(stored, light)?;
    let [second, first] = outer_two;
    let stored = big(seam(Side::Back, Some(first), second, inner_two)?, light, outer)?;
    push_roots_back_semi(load_of(stored), &mut heavy)?;
    Ok(heavy)
}
// from kt-macros/spec/packets.rs, in `node::<Right, Yellow>`
fn node_right_yellow<L: Level>(
    prefix: Two<L>,
    child: RootsSemi<Next<L>>,
    suffix: Buffer<L, Size<7>>,
) -> Fallible<ChainRightAny<L>> {
    match zip_yellow_semi(child) {
        PathYellow::ToOnly(Threaded(step, foot)) => {
            let body = BodyRightOnly(
                Segment::new(LinkRightOnly::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainRightAny::PacketOnly(Threaded(body, foot)))
        }
        PathYellow::ToLeft(Threaded(step, foot)) => {
            let body = BodyRightLeft(
                Segment::new(LinkRightLeft::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainRightAny::PacketLeft(Threaded(body, foot)))
        }
        PathYellow::ToRight(Threaded(step, foot)) => {
            let body = BodyRightRight::Link(
                Segment::new(LinkRightRight::NodeYellow(prefix, step, suffix))?,
            );
            Ok(ChainRightAny::PacketRight(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/hoist.rs, in `sink_regular::<Back>`
fn sink_regular_back<L: Level>(
    light: RootsRegular<Next<L>>,
    outer_two: Two<L>,
    inner_two: Two<L>,
    heavy: RootsSemi<Next<L>>,
) -> Fallible<RootsLeftGreen<Next<L>>> {
    let both = sink_back(
        Ok(relax_roots_regular_lastgreen(light)),
        outer_two,
        inner_two,
        heavy,
    )?;
    Ok(relax_roots_firstgreen_leftgreen(green_end_front(both)?))
}
// from kt-macros/spec/packets.rs, in `node::<Right, Orange>`
fn node_right_orange<L: Level>(
    prefix: Two<L>,
    child: RootsLeftGreen<Next<L>>,
    suffix: Buffer<L, Size<6>>,
) -> Fallible<ChainRightAny<L>> {
    match zip_orange_leftgreen(child) {
        PathOrange::ToOnly(Threaded(step, foot)) => {
            let body = BodyRightOnly(
                Segment::new(LinkRightOnly::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainRightAny::PacketOnly(Threaded(body, foot)))
        }
        PathOrange::ToLeft(Threaded(step, foot)) => {
            let body = BodyRightLeft(
                Segment::new(LinkRightLeft::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainRightAny::PacketLeft(Threaded(body, foot)))
        }
        PathOrange::ToRight(Threaded(step, foot)) => {
            let body = BodyRightRight::Link(
                Segment::new(LinkRightRight::NodeOrange(prefix, step, suffix))?,
            );
            Ok(ChainRightAny::PacketRight(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/repair.rs, in `repair::<Only>`
fn repair_only<L: Level>(
    prefix: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    suffix: Buffer<L, Size<5>>,
) -> Fallible<TailOnlyGreen<L>> {
    repair_both(prefix, child, suffix)
}
// from kt-macros/spec/repair.rs, in `repair::<Left>`
fn repair_left<L: Level>(
    prefix: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    suffix: Two<L>,
) -> Fallible<TailLeftGreen<L>> {
    {
        reached::<ThisPolicy>("repair: Left");
        repair_outer_front_left(prefix, child, suffix)
    }
}
// from kt-macros/spec/repair.rs, in `repair::<Right>`
fn repair_right<L: Level>(
    prefix: Two<L>,
    child: RootsRegular<Next<L>>,
    suffix: Buffer<L, Size<5>>,
) -> Fallible<TailRightGreen<L>> {
    {
        reached::<ThisPolicy>("repair: Right");
        repair_outer_back_right(suffix, child, prefix)
    }
}
// from kt-macros/spec/packets.rs, in `open_tail::<Only, Green>`
fn open_tail_only_green<L: Level>(foot: FootOnlyGreen<L>) -> TripleOnlyGreen<L> {
    match foot {
        FootOnlyGreen(tail) => {
            match tail.into_inner() {
                TailOnlyGreen::Lone(buffer) => TripleOnlyGreen::Lone(buffer),
                TailOnlyGreen::Node(prefix, child, suffix) => {
                    TripleOnlyGreen::NodeGreen(prefix, child, suffix)
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Yellow, Only, Green, FirstGreen>`
fn unzip_yellow_only_green_firstgreen<L: Level>(
    path: Threaded<StepYellowOnly<L>, FootOnlyGreen<Erased>>,
) -> RootsFirstGreen<L> {
    let Threaded(step, foot) = path;
    match step {
        StepYellowOnly::Only(body) => {
            RootsFirstGreen::One(ChainOnlyGreen::PacketOnly(Threaded(body, foot)))
        }
        StepYellowOnly::Left(body, right) => {
            RootsFirstGreen::Two(ChainLeftGreen::PacketOnly(Threaded(body, foot)), right)
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Orange, Only, Green, Regular>`
fn unzip_orange_only_green_regular<L: Level>(
    path: Threaded<StepOrangeOnly<L>, FootOnlyGreen<Erased>>,
) -> RootsRegular<L> {
    let Threaded(step, foot) = path;
    match step {
        StepOrangeOnly::Only(body) => {
            RootsRegular::One(ChainOnlyGreen::PacketOnly(Threaded(body, foot)))
        }
        StepOrangeOnly::Right(left, body) => {
            RootsRegular::Two(left, ChainRightGreen::PacketOnly(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Yellow, Left, Green, FirstGreen>`
fn unzip_yellow_left_green_firstgreen<L: Level>(
    path: Threaded<StepYellowLeft<L>, FootLeftGreen<Erased>>,
) -> RootsFirstGreen<L> {
    let Threaded(step, foot) = path;
    match step {
        StepYellowLeft::Only(body) => {
            RootsFirstGreen::One(ChainOnlyGreen::PacketLeft(Threaded(body, foot)))
        }
        StepYellowLeft::Left(body, right) => {
            RootsFirstGreen::Two(ChainLeftGreen::PacketLeft(Threaded(body, foot)), right)
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Orange, Left, Green, Regular>`
fn unzip_orange_left_green_regular<L: Level>(
    path: Threaded<StepOrangeLeft<L>, FootLeftGreen<Erased>>,
) -> RootsRegular<L> {
    let Threaded(step, foot) = path;
    match step {
        StepOrangeLeft::Only(body) => {
            RootsRegular::One(ChainOnlyGreen::PacketLeft(Threaded(body, foot)))
        }
        StepOrangeLeft::Right(left, body) => {
            RootsRegular::Two(left, ChainRightGreen::PacketLeft(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Yellow, Right, Green, FirstGreen>`
fn unzip_yellow_right_green_firstgreen<L: Level>(
    path: Threaded<StepYellowRight<L>, FootRightGreen<Erased>>,
) -> RootsFirstGreen<L> {
    let Threaded(step, foot) = path;
    match step {
        StepYellowRight::Only(body) => {
            RootsFirstGreen::One(ChainOnlyGreen::PacketRight(Threaded(body, foot)))
        }
        StepYellowRight::Left(body, right) => {
            RootsFirstGreen::Two(
                ChainLeftGreen::PacketRight(Threaded(body, foot)),
                right,
            )
        }
    }
}
// from kt-macros/spec/packets.rs, in `unzip::<Orange, Right, Green, Regular>`
fn unzip_orange_right_green_regular<L: Level>(
    path: Threaded<StepOrangeRight<L>, FootRightGreen<Erased>>,
) -> RootsRegular<L> {
    let Threaded(step, foot) = path;
    match step {
        StepOrangeRight::Only(body) => {
            RootsRegular::One(ChainOnlyGreen::PacketRight(Threaded(body, foot)))
        }
        StepOrangeRight::Right(left, body) => {
            RootsRegular::Two(left, ChainRightGreen::PacketRight(Threaded(body, foot)))
        }
    }
}
// from kt-macros/spec/packets.rs, in `relax_roots::<FirstGreen, LeftGreen>`
fn relax_roots_firstgreen_leftgreen<L: Level>(
    roots: RootsFirstGreen<L>,
) -> RootsLeftGreen<L> {
    match roots {
        RootsFirstGreen::One(only) => {
            RootsLeftGreen::One(relax_root_only_firstgreen_leftgreen(only))
        }
        RootsFirstGreen::Two(left, right) => {
            RootsLeftGreen::Two(
                relax_root_left_firstgreen_leftgreen(left),
                relax_root_right_firstgreen_leftgreen(right),
            )
        }
    }
}
// from kt-macros/spec/packets.rs, in `relax_roots::<Regular, Regular>`
fn relax_roots_regular_regular<L: Level>(roots: RootsRegular<L>) -> RootsRegular<L> {
    roots
}
// from kt-macros/spec/packets.rs, in `open_tail::<Left, Green>`
fn open_tail_left_green<L: Level>(foot: FootLeftGreen<L>) -> TripleLeftGreen<L> {
    match foot {
        FootLeftGreen(tail) => {
            match tail.into_inner() {
                TailLeftGreen::Leaf(prefix, suffix) => {
                    TripleLeftGreen::Leaf(prefix, suffix)
                }
                TailLeftGreen::Node(prefix, child, suffix) => {
                    TripleLeftGreen::NodeGreen(prefix, child, suffix)
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `node::<Left, Red>`
fn node_left_red<L: Level>(
    prefix: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    suffix: Two<L>,
) -> Fallible<ChainLeftAny<L>> {
    start_left_red_any(TailLeftRed(prefix, child, suffix))
}
// from kt-macros/spec/packets.rs, in `open_tail::<Right, Any>`
fn open_tail_right_any<L: Level>(foot: FootRightAny<L>) -> TripleRightAny<L> {
    match foot {
        FootRightAny::TailGreen(tail) => {
            match tail.into_inner() {
                TailRightGreen::Leaf(prefix, suffix) => {
                    TripleRightAny::Leaf(prefix, suffix)
                }
                TailRightGreen::Node(prefix, child, suffix) => {
                    TripleRightAny::NodeGreen(prefix, child, suffix)
                }
            }
        }
        FootRightAny::TailRed(tail) => {
            match tail.into_inner() {
                TailRightRed(prefix, child, suffix) => {
                    TripleRightAny::NodeRed(prefix, child, suffix)
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `zip::<Yellow, Semi>`
fn zip_yellow_semi<L: Level>(roots: RootsSemi<L>) -> PathYellow<L> {
    match roots {
        RootsSemi::One(ChainOnlyAny::PacketOnly(Threaded(body, foot))) => {
            PathYellow::ToOnly(Threaded(StepYellowOnly::Only(body), foot))
        }
        RootsSemi::One(ChainOnlyAny::PacketLeft(Threaded(body, foot))) => {
            PathYellow::ToLeft(Threaded(StepYellowLeft::Only(body), foot))
        }
        RootsSemi::One(ChainOnlyAny::PacketRight(Threaded(body, foot))) => {
            PathYellow::ToRight(Threaded(StepYellowRight::Only(body), foot))
        }
        RootsSemi::Two(left, right) => {
            match left {
                ChainLeftAny::PacketOnly(Threaded(body, foot)) => {
                    PathYellow::ToOnly(Threaded(StepYellowOnly::Left(body, right), foot))
                }
                ChainLeftAny::PacketLeft(Threaded(body, foot)) => {
                    PathYellow::ToLeft(Threaded(StepYellowLeft::Left(body, right), foot))
                }
                ChainLeftAny::PacketRight(Threaded(body, foot)) => {
                    PathYellow::ToRight(
                        Threaded(StepYellowRight::Left(body, right), foot),
                    )
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `zip::<Orange, LeftGreen>`
fn zip_orange_leftgreen<L: Level>(roots: RootsLeftGreen<L>) -> PathOrange<L> {
    match roots {
        RootsLeftGreen::One(ChainOnlyAny::PacketOnly(Threaded(body, foot))) => {
            PathOrange::ToOnly(Threaded(StepOrangeOnly::Only(body), foot))
        }
        RootsLeftGreen::One(ChainOnlyAny::PacketLeft(Threaded(body, foot))) => {
            PathOrange::ToLeft(Threaded(StepOrangeLeft::Only(body), foot))
        }
        RootsLeftGreen::One(ChainOnlyAny::PacketRight(Threaded(body, foot))) => {
            PathOrange::ToRight(Threaded(StepOrangeRight::Only(body), foot))
        }
        RootsLeftGreen::Two(left, right) => {
            match right {
                ChainRightAny::PacketOnly(Threaded(body, foot)) => {
                    PathOrange::ToOnly(Threaded(StepOrangeOnly::Right(left, body), foot))
                }
                ChainRightAny::PacketLeft(Threaded(body, foot)) => {
                    PathOrange::ToLeft(Threaded(StepOrangeLeft::Right(left, body), foot))
                }
                ChainRightAny::PacketRight(Threaded(body, foot)) => {
                    PathOrange::ToRight(
                        Threaded(StepOrangeRight::Right(left, body), foot),
                    )
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `start::<Only, Red, Any>`
fn start_only_red_any<L: Level>(tail: TailOnlyRed<L>) -> Fallible<ChainOnlyAny<L>> {
    let Threaded(hole, foot) = dig(FootOnlyAny::TailRed(Ptr::new(tail)?));
    Ok(ChainOnlyAny::PacketOnly(Threaded(BodyOnlyOnly::Hole(hole), foot)))
}
// from kt-macros/spec/packets.rs, in `open_tail::<Right, Green>`
fn open_tail_right_green<L: Level>(foot: FootRightGreen<L>) -> TripleRightGreen<L> {
    match foot {
        FootRightGreen(tail) => {
            match tail.into_inner() {
                TailRightGreen::Leaf(prefix, suffix) => {
                    TripleRightGreen::Leaf(prefix, suffix)
                }
                TailRightGreen::Node(prefix, child, suffix) => {
                    TripleRightGreen::NodeGreen(prefix, child, suffix)
                }
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `node::<Right, Red>`
fn node_right_red<L: Level>(
    prefix: Two<L>,
    child: RootsRegular<Next<L>>,
    suffix: Buffer<L, Size<5>>,
) -> Fallible<ChainRightAny<L>> {
    start_right_red_any(TailRightRed(prefix, child, suffix))
}
// from kt-macros/spec/packets.rs, in `open_tail::<Left, Any>`
fn open_tail_left_any<L: Level>(foot: FootLeftAny<L>) -> TripleLeftAny<L> {
    match foot {
        FootLeftAny::TailGreen(tail) => {
            match tail.into_inner() {
                TailLeftGreen::Leaf(prefix, suffix) => {
                    TripleLeftAny::Leaf(prefix, suffix)
                }
                TailLeftGreen::Node(prefix, child, suffix) => {
                    TripleLeftAny::NodeGreen(prefix, child, suffix)
                }
            }
        }
        FootLeftAny::TailRed(tail) => {
            match tail.into_inner() {
                TailLeftRed(prefix, child, suffix) => {
                    TripleLeftAny::NodeRed(prefix, child, suffix)
                }
            }
        }
    }
}
// from kt-macros/spec/push.rs, in `push_chain::<Back, Only, Any>`
fn push_chain_back_only_any<L: Level>(
    load: Load<L>,
    chain: &mut ChainOnlyAny<L>,
) -> Fallible<()> {
    match chain {
        ChainOnlyAny::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyOnlyOnly::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootOnlyAny::TailGreen(tail) => {
                            push_tail_back_only_green(load, tail)
                        }
                        FootOnlyAny::TailRed(tail) => push_tail_back_only_red(load, tail),
                    }
                }
                BodyOnlyOnly::Link(link) => push_link_back_only_only(load, link),
            }
        }
        ChainOnlyAny::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyOnlyLeft(link) => push_link_back_only_left(load, link),
            }
        }
        ChainOnlyAny::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyOnlyRight(link) => push_link_back_only_right(load, link),
            }
        }
    }
}
// from kt-macros/spec/push.rs, in `push_chain::<Back, Right, Any>`
fn push_chain_back_right_any<L: Level>(
    load: Load<L>,
    chain: &mut ChainRightAny<L>,
) -> Fallible<()> {
    match chain {
        ChainRightAny::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyRightOnly(link) => push_link_back_right_only(load, link),
            }
        }
        ChainRightAny::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyRightLeft(link) => push_link_back_right_left(load, link),
            }
        }
        ChainRightAny::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyRightRight::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootRightAny::TailGreen(tail) => {
                            push_tail_back_right_green(load, tail)
                        }
                        FootRightAny::TailRed(tail) => {
                            push_tail_back_right_red(load, tail)
                        }
                    }
                }
                BodyRightRight::Link(link) => push_link_back_right_right(load, link),
            }
        }
    }
}
// from kt-macros/spec/push.rs, in `push::<Front, Semi>`
fn push_front_semi<L: Level>(
    stored: Stored<L>,
    forest: &mut Option<RootsSemi<L>>,
) -> Fallible<()> {
    match forest {
        Some(roots) => push_roots_front_semi(load_of(stored), roots),
        None => {
            *forest = Some(singleton_semi(stored)?);
            Ok(())
        }
    }
}
// from kt-macros/spec/repair.rs, in `concat_forests`
fn concat_forests<L: Level>(
    front: Option<RootsSemi<L>>,
    back: Option<RootsSemi<L>>,
) -> Fallible<Option<RootsSemi<L>>> {
    Ok(
        match (front, back) {
            (Some(front), Some(back)) => Some(concat(front, None, back)?),
            (None, only) => only,
            (only, None) => only,
        },
    )
}
// from kt-macros/spec/push.rs, in `big`
fn big<L: Level>(
    prefix: Buffer<L, Size<3>>,
    child: Option<RootsSemi<Next<L>>>,
    suffix: Buffer<L, Size<3>>,
) -> Fallible<Stored<Next<L>>> {
    store::<_, _, L>(StoredTriple::Big(prefix, child, suffix))
}
// from kt-macros/spec/packets.rs, in `relax_root::<Only, FirstGreen, Semi>`
fn relax_root_only_firstgreen_semi<L: Level>(
    root: ChainOnlyGreen<L>,
) -> ChainOnlyAny<L> {
    relax_only(root)
}
// from kt-macros/spec/packets.rs, in `relax_root::<Left, FirstGreen, Semi>`
fn relax_root_left_firstgreen_semi<L: Level>(
    root: ChainLeftGreen<L>,
) -> ChainLeftAny<L> {
    relax_left(root)
}
// from kt-macros/spec/packets.rs, in `relax_root::<Right, FirstGreen, Semi>`
fn relax_root_right_firstgreen_semi<L: Level>(
    root: ChainRightAny<L>,
) -> ChainRightAny<L> {
    root
}
// from kt-macros/spec/packets.rs, in `relax_roots::<Regular, FirstGreen>`
fn relax_roots_regular_firstgreen<L: Level>(
    roots: RootsRegular<L>,
) -> RootsFirstGreen<L> {
    match roots {
        RootsRegular::One(only) => {
            RootsFirstGreen::One(relax_root_only_regular_firstgreen(only))
        }
        RootsRegular::Two(left, right) => {
            RootsFirstGreen::Two(
                relax_root_left_regular_firstgreen(left),
                relax_root_right_regular_firstgreen(right),
            )
        }
    }
}
// from kt-macros/spec/concat.rs, in `inner_end`
fn inner_end<L: Level>(
    side: Side,
    buffer: Buffer<L, Size<5>>,
    between: Between<L>,
) -> Fallible<(Buffer<L, Size<3>>, Two<L>)> {
    if let Some(two) = between {
        return Ok((buffer.weaken(), two));
    }
    let (two, rest) = buffer.pop_two(side.opposite())?;
    Ok((rest, two))
}
// from kt-macros/spec/push.rs, in `push_roots::<Front, LeftGreen>`
fn push_roots_front_leftgreen<L: Level>(
    load: Load<L>,
    roots: &mut RootsLeftGreen<L>,
) -> Fallible<()> {
    match roots {
        RootsLeftGreen::One(only) => push_chain_front_only_any(load, only),
        RootsLeftGreen::Two(near, _) => push_chain_front_left_green(load, near),
    }
}
// from kt-macros/spec/concat.rs, in `big_cargo::<Back>`
fn big_cargo_back<L: Level>(
    first: Option<Stored<L>>,
    second: Stored<L>,
    far: ChainLeftAny<L>,
    between: Between<L>,
) -> Fallible<Cargo<L>> {
    let (outer, child, inner_two) = loosen_front_left(far);
    let (outer, two) = inner_end(Side::Back, outer, between)?;
    let inner = seam(Side::Back, first, second, inner_two)?;
    Ok((big(outer, child, inner)?, two))
}
// from kt-macros/spec/push.rs, in `singleton::<LeftGreen>`
fn singleton_leftgreen<L: Level>(stored: Stored<L>) -> Fallible<RootsLeftGreen<L>> {
    lone_leftgreen(rt::Few::empty().add(Side::Front, stored)?.into_buffer())
}
// from kt-macros/spec/push.rs, in `push_roots::<Back, LeftGreen>`
fn push_roots_back_leftgreen<L: Level>(
    load: Load<L>,
    roots: &mut RootsLeftGreen<L>,
) -> Fallible<()> {
    match roots {
        RootsLeftGreen::One(only) => push_chain_back_only_any(load, only),
        RootsLeftGreen::Two(_, near) => push_chain_back_right_any(load, near),
    }
}
// from kt-macros/spec/concat.rs, in `big_cargo::<Front>`
fn big_cargo_front<L: Level>(
    first: Option<Stored<L>>,
    second: Stored<L>,
    far: ChainRightAny<L>,
    between: Between<L>,
) -> Fallible<Cargo<L>> {
    let (outer, child, inner_two) = loosen_back_right(far);
    let (outer, two) = inner_end(Side::Front, outer, between)?;
    let inner = seam(Side::Front, first, second, inner_two)?;
    Ok((big(inner, child, outer)?, two))
}
// from kt-macros/spec/push.rs, in `push_chain::<Front, Only, Any>`
fn push_chain_front_only_any<L: Level>(
    load: Load<L>,
    chain: &mut ChainOnlyAny<L>,
) -> Fallible<()> {
    match chain {
        ChainOnlyAny::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyOnlyOnly::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootOnlyAny::TailGreen(tail) => {
                            push_tail_front_only_green(load, tail)
                        }
                        FootOnlyAny::TailRed(tail) => {
                            push_tail_front_only_red(load, tail)
                        }
                    }
                }
                BodyOnlyOnly::Link(link) => push_link_front_only_only(load, link),
            }
        }
        ChainOnlyAny::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyOnlyLeft(link) => push_link_front_only_left(load, link),
            }
        }
        ChainOnlyAny::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyOnlyRight(link) => push_link_front_only_right(load, link),
            }
        }
    }
}
// from kt-macros/spec/push.rs, in `push_chain::<Front, Left, Any>`
fn push_chain_front_left_any<L: Level>(
    load: Load<L>,
    chain: &mut ChainLeftAny<L>,
) -> Fallible<()> {
    match chain {
        ChainLeftAny::PacketOnly(Threaded(body, foot)) => {
            match body {
                BodyLeftOnly(link) => push_link_front_left_only(load, link),
            }
        }
        ChainLeftAny::PacketLeft(Threaded(body, foot)) => {
            match body {
                BodyLeftLeft::Hole(hole) => {
                    match hole.fill_mut(foot) {
                        FootLeftAny::TailGreen(tail) => {
                            push_tail_front_left_green(load, tail)
                        }
                        FootLeftAny::TailRed(tail) => {
                            push_tail_front_left_red(load, tail)
                        }
                    }
                }
                BodyLeftLeft::Link(link) => push_link_front_left_left(load, link),
            }
        }
        ChainLeftAny::PacketRight(Threaded(body, foot)) => {
            match body {
                BodyLeftRight(link) => push_link_front_left_right(load, link),
            }
        }
    }
}
// from kt-macros/spec/packets.rs, in `relax_roots::<Regular, LastGreen>`
fn relax_roots_regular_lastgreen<L: Level>(roots: RootsRegular<L>) -> RootsLastGreen<L> {
    match roots {
        RootsRegular::One(only) => {
            RootsLastGreen::One(relax_root_only_regular_lastgreen(only))
        }
        RootsRegular::Two(left, right) => {
            RootsLastGreen::Two(
                relax_root_left_regular_lastgreen(left),
                relax_root_right_regular_lastgreen(right),
            )
        }
    }
}
// from kt-macros/spec/repair.rs, in `repair_both`
fn repair_both<L: Level>(
    prefix: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    suffix: Buffer<L, Size<5>>,
) -> Fallible<TailOnlyGreen<L>> {
    let prefix = prefix.at_least::<Size<8>>();
    let suffix = suffix.at_least::<Size<8>>();
    let (prefix, child, suffix) = match (prefix, suffix) {
        (Measured::Long(prefix), Measured::Long(suffix)) => {
            reached::<ThisPolicy>("repair: Only is recoloured");
            (prefix, Some(relax_roots_regular_semi(child)), suffix)
        }
        (Measured::Short(short), Measured::Long(suffix)) => {
            reached::<ThisPolicy>("repair: Only refills its prefix");
            let (prefix, child) = refill_front(short.into_buffer(), child)?;
            (prefix, child, suffix)
        }
        (Measured::Long(prefix), Measured::Short(short)) => {
            reached::<ThisPolicy>("repair: Only refills its suffix");
            let (suffix, child) = refill_back(short.into_buffer(), child)?;
            (prefix, child, suffix)
        }
        (Measured::Short(prefix), Measured::Short(suffix)) => {
            let (front, child, back) = match take_ends(child)? {
                Ends::Two(first, child, last) => {
                    reached::<ThisPolicy>("repair: Only refills both from two");
                    let (front, child) = unpack_front::<L>(first, child)?;
                    let (back, child) = unpack_back::<L>(last, child)?;
                    (front, child, back)
                }
                Ends::One(stored) => {
                    match unstore::<_, _, L>(stored) {
                        StoredTriple::Big(front, child, back) => {
                            reached::<
                                ThisPolicy,
                            >("repair: Only refills both from one Big");
                            (front, child, back)
                        }
                        StoredTriple::Small(buffer) => {
                            reached::<ThisPolicy>("repair: Only merges with one Small");
                            let merged = buffer
                                .absorb(Side::Front, prefix)?
                                .absorb(Side::Back, suffix)?;
                            return Ok(TailOnlyGreen::Lone(merged.weaken()));
                        }
                    }
                }
            };
            (front.absorb(Side::Front, prefix)?, child, back.absorb(Side::Back, suffix)?)
        }
    };
    green_only(prefix, child, suffix)
}
// from kt-macros/spec/repair.rs, in `repair_outer::<Front, Left>`
fn repair_outer_front_left<L: Level>(
    near: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    two: Two<L>,
) -> Fallible<TailLeftGreen<L>> {
    let (near, child) = refill_front(near, child)?;
    Ok(
        match child {
            Some(child) => TailLeftGreen::Node(near, child, two),
            None => {
                reached::<ThisPolicy>("repair: Left or Right becomes a leaf");
                TailLeftGreen::Leaf(near.weaken(), two)
            }
        },
    )
}
// from kt-macros/spec/repair.rs, in `repair_outer::<Back, Right>`
fn repair_outer_back_right<L: Level>(
    near: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
    two: Two<L>,
) -> Fallible<TailRightGreen<L>> {
    let (near, child) = refill_back(near, child)?;
    Ok(
        match child {
            Some(child) => TailRightGreen::Node(two, child, near),
            None => {
                reached::<ThisPolicy>("repair: Left or Right becomes a leaf");
                TailRightGreen::Leaf(two, near.weaken())
            }
        },
    )
}
// from kt-macros/spec/packets.rs, in `relax_root::<Only, FirstGreen, LeftGreen>`
fn relax_root_only_firstgreen_leftgreen<L: Level>(
    root: ChainOnlyGreen<L>,
) -> ChainOnlyAny<L> {
    relax_only(root)
}
// from kt-macros/spec/packets.rs, in `relax_root::<Left, FirstGreen, LeftGreen>`
fn relax_root_left_firstgreen_leftgreen<L: Level>(
    root: ChainLeftGreen<L>,
) -> ChainLeftGreen<L> {
    root
}
// from kt-macros/spec/packets.rs, in `relax_root::<Right, FirstGreen, LeftGreen>`
fn relax_root_right_firstgreen_leftgreen<L: Level>(
    root: ChainRightAny<L>,
) -> ChainRightAny<L> {
    root
}
// from kt-macros/spec/packets.rs, in `start::<Left, Red, Any>`
fn start_left_red_any<L: Level>(tail: TailLeftRed<L>) -> Fallible<ChainLeftAny<L>> {
    let Threaded(hole, foot) = dig(FootLeftAny::TailRed(Ptr::new(tail)?));
    Ok(ChainLeftAny::PacketLeft(Threaded(BodyLeftLeft::Hole(hole), foot)))
}
// from kt-macros/spec/packets.rs, in `start::<Right, Red, Any>`
fn start_right_red_any<L: Level>(tail: TailRightRed<L>) -> Fallible<ChainRightAny<L>> {
    let Threaded(hole, foot) = dig(FootRightAny::TailRed(Ptr::new(tail)?));
    Ok(ChainRightAny::PacketRight(Threaded(BodyRightRight::Hole(hole), foot)))
}
// from kt-macros/spec/push.rs, in `push_tail::<Back, Only, Red>`
fn push_tail_back_only_red<L: Level>(
    load: Load<L>,
    tail: &mut Ptr<TailOnlyRed<L>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        TailOnlyRed(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/push.rs, in `push_tail::<Back, Right, Red>`
fn push_tail_back_right_red<L: Level>(
    load: Load<L>,
    tail: &mut Ptr<TailRightRed<L>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        TailRightRed(_, _, near) => near.push_in_place(Side::Back, load),
    })
}
// from kt-macros/spec/packets.rs, in `relax_root::<Only, Regular, FirstGreen>`
fn relax_root_only_regular_firstgreen<L: Level>(
    root: ChainOnlyGreen<L>,
) -> ChainOnlyGreen<L> {
    root
}
// from kt-macros/spec/packets.rs, in `relax_root::<Left, Regular, FirstGreen>`
fn relax_root_left_regular_firstgreen<L: Level>(
    root: ChainLeftGreen<L>,
) -> ChainLeftGreen<L> {
    root
}
// from kt-macros/spec/packets.rs, in `relax_root::<Right, Regular, FirstGreen>`
fn relax_root_right_regular_firstgreen<L: Level>(
    root: ChainRightGreen<L>,
) -> ChainRightAny<L> {
    relax_right(root)
}
// from kt-macros/spec/push.rs, in `lone::<LeftGreen>`
fn lone_leftgreen<L: Level>(buffer: Buffer<L, Size<1>>) -> Fallible<RootsLeftGreen<L>> {
    Ok(RootsLeftGreen::One(start_only_green_any(TailOnlyGreen::Lone(buffer))?))
}
// from kt-macros/spec/push.rs, in `push_tail::<Front, Only, Red>`
fn push_tail_front_only_red<L: Level>(
    load: Load<L>,
    tail: &mut Ptr<TailOnlyRed<L>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        TailOnlyRed(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/push.rs, in `push_tail::<Front, Left, Red>`
fn push_tail_front_left_red<L: Level>(
    load: Load<L>,
    tail: &mut Ptr<TailLeftRed<L>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        TailLeftRed(near, _, _) => near.push_in_place(Side::Front, load),
    })
}
// from kt-macros/spec/packets.rs, in `relax_root::<Only, Regular, LastGreen>`
fn relax_root_only_regular_lastgreen<L: Level>(
    root: ChainOnlyGreen<L>,
) -> ChainOnlyGreen<L> {
    root
}
// from kt-macros/spec/packets.rs, in `relax_root::<Left, Regular, LastGreen>`
fn relax_root_left_regular_lastgreen<L: Level>(
    root: ChainLeftGreen<L>,
) -> ChainLeftAny<L> {
    relax_left(root)
}
// from kt-macros/spec/packets.rs, in `relax_root::<Right, Regular, LastGreen>`
fn relax_root_right_regular_lastgreen<L: Level>(
    root: ChainRightGreen<L>,
) -> ChainRightGreen<L> {
    root
}
// from kt-macros/spec/repair.rs, in `refill::<Front>`
fn refill_front<L: Level>(
    buffer: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
) -> Fallible<(Buffer<L, Size<8>>, Option<RootsSemi<Next<L>>>)> {
    let (stored, child) = take_front(relax_roots_regular_firstgreen(child))?;
    let (donor, mut child) = unpack_front::<L>(stored, child)?;
    let (mut buffer, rest) = buffer.take_three(Side::Back, donor)?;
    match rest.at_least::<Size<3>>() {
        Measured::Long(rest) => {
            reached::<ThisPolicy>("refill: the rest of the donor goes back");
            push_front_semi(small(rest)?, &mut child)?;
        }
        Measured::Short(rest) => {
            reached::<ThisPolicy>("refill: the donor is used up");
            buffer = buffer.absorb(Side::Back, rest)?;
        }
    }
    Ok((buffer, child))
}
// from kt-macros/spec/repair.rs, in `refill::<Back>`
fn refill_back<L: Level>(
    buffer: Buffer<L, Size<5>>,
    child: RootsRegular<Next<L>>,
) -> Fallible<(Buffer<L, Size<8>>, Option<RootsSemi<Next<L>>>)> {
    let (stored, child) = take_back(relax_roots_regular_lastgreen(child))?;
    let (donor, mut child) = unpack_back::<L>(stored, child)?;
    let (mut buffer, rest) = buffer.take_three(Side::Front, donor)?;
    match rest.at_least::<Size<3>>() {
        Measured::Long(rest) => {
            reached::<ThisPolicy>("refill: the rest of the donor goes back");
            push_back_semi(small(rest)?, &mut child)?;
        }
        Measured::Short(rest) => {
            reached::<ThisPolicy>("refill: the donor is used up");
            buffer = buffer.absorb(Side::Front, rest)?;
        }
    }
    Ok((buffer, child))
}
// from kt-macros/spec/repair.rs, in `take_ends`
fn take_ends<L: Level>(roots: RootsRegular<L>) -> Fallible<Ends<L>> {
    match roots {
        RootsRegular::One(only) => {
            match open_only_green(only) {
                TripleOnlyGreen::Lone(buffer) => {
                    let (first, rest) = buffer.pop(Side::Front)?;
                    let (last, rest) = match rest.at_least::<Size<1>>() {
                        Measured::Long(rest) => rest.pop(Side::Back)?,
                        Measured::Short(nothing) => {
                            nothing.finish();
                            return Ok(Ends::One(first));
                        }
                    };
                    let Some(only) = lone_or_nothing(rest)? else {
                        return Ok(Ends::Two(first, None, last))
                    };
                    Ok(Ends::Two(first, Some(RootsSemi::One(only)), last))
                }
                TripleOnlyGreen::NodeGreen(prefix, child, suffix) => {
                    reached::<ThisPolicy>("take both: an Only root drops one colour");
                    let (first, prefix) = prefix.pop(Side::Front)?;
                    let (last, suffix) = suffix.pop(Side::Back)?;
                    Ok(
                        Ends::Two(
                            first,
                            Some(
                                RootsSemi::One(
                                    lower_only_green::<L>(prefix, child, suffix)?,
                                ),
                            ),
                            last,
                        ),
                    )
                }
                TripleOnlyGreen::NodeYellow(prefix, child, suffix) => {
                    reached::<ThisPolicy>("take both: an Only root drops one colour");
                    let (first, prefix) = prefix.pop(Side::Front)?;
                    let (last, suffix) = suffix.pop(Side::Back)?;
                    Ok(
                        Ends::Two(
                            first,
                            Some(
                                RootsSemi::One(
                                    lower_only_yellow::<L>(prefix, child, suffix)?,
                                ),
                            ),
                            last,
                        ),
                    )
                }
                TripleOnlyGreen::NodeOrange(prefix, child, suffix) => {
                    reached::<ThisPolicy>("take both: an Only root drops one colour");
                    let (first, prefix) = prefix.pop(Side::Front)?;
                    let (last, suffix) = suffix.pop(Side::Back)?;
                    Ok(
                        Ends::Two(
                            first,
                            Some(
                                RootsSemi::One(
                                    lower_only_orange::<L>(prefix, child, suffix)?,
                                ),
                            ),
                            last,
                        ),
                    )
                }
            }
        }
        RootsRegular::Two(left, right) => {
            let (first, left) = take_outer_front_left(left)?;
            let (last, right) = take_outer_back_right(right)?;
            let rest = match (left, right) {
                (RemainderLeft::Root(left), RemainderRight::Root(right)) => {
                    reached::<ThisPolicy>("take both: two roots stay");
                    RootsSemi::Two(left, right)
                }
                (RemainderLeft::Few(six), RemainderRight::Root(right)) => {
                    reached::<ThisPolicy>("take both: the Right root absorbs the Left");
                    RootsSemi::One(absorb_front_right(six, right)?)
                }
                (RemainderLeft::Root(left), RemainderRight::Few(six)) => {
                    reached::<ThisPolicy>("take both: the Left root absorbs the Right");
                    RootsSemi::One(absorb_back_left(six, left)?)
                }
                (RemainderLeft::Few(front), RemainderRight::Few(back)) => {
                    reached::<ThisPolicy>("take both: two leaves merge");
                    lone_semi(front.into_buffer().absorb(Side::Back, back)?.weaken())?
                }
            };
            Ok(Ends::Two(first, Some(rest), last))
        }
    }
}
