// Written by `kt-macros/kt-spec generate`. Change the specification, not this file.

pub type Root = ChainNotRed;
pub enum Body {
    Hole,
    DigitYellow(Shared<Body>),
}
impl Clone for Body {
    fn clone(&self) -> Self {
        match self {
            Self::Hole => Self::Hole,
            Self::DigitYellow(a) => Self::DigitYellow(::core::clone::Clone::clone(a)),
        }
    }
}
pub enum ChainGreen {
    Empty,
    PacketGreen(Body, Shared<ChainNotYellow>),
}
impl Clone for ChainGreen {
    fn clone(&self) -> Self {
        match self {
            Self::Empty => Self::Empty,
            Self::PacketGreen(a, b) => {
                Self::PacketGreen(
                    ::core::clone::Clone::clone(a),
                    ::core::clone::Clone::clone(b),
                )
            }
        }
    }
}
pub enum ChainNotRed {
    Empty,
    PacketGreen(Body, Shared<ChainNotYellow>),
    PacketYellow(Body, Shared<ChainGreen>),
}
impl Clone for ChainNotRed {
    fn clone(&self) -> Self {
        match self {
            Self::Empty => Self::Empty,
            Self::PacketGreen(a, b) => {
                Self::PacketGreen(
                    ::core::clone::Clone::clone(a),
                    ::core::clone::Clone::clone(b),
                )
            }
            Self::PacketYellow(a, b) => {
                Self::PacketYellow(
                    ::core::clone::Clone::clone(a),
                    ::core::clone::Clone::clone(b),
                )
            }
        }
    }
}
pub enum ChainNotYellow {
    Empty,
    PacketGreen(Body, Shared<ChainNotYellow>),
    PacketRed(Body, Shared<ChainGreen>),
}
impl Clone for ChainNotYellow {
    fn clone(&self) -> Self {
        match self {
            Self::Empty => Self::Empty,
            Self::PacketGreen(a, b) => {
                Self::PacketGreen(
                    ::core::clone::Clone::clone(a),
                    ::core::clone::Clone::clone(b),
                )
            }
            Self::PacketRed(a, b) => {
                Self::PacketRed(
                    ::core::clone::Clone::clone(a),
                    ::core::clone::Clone::clone(b),
                )
            }
        }
    }
}
// from kt-runtime/spec/number.rs, in `successor`
pub fn successor(number: &ChainNotRed) -> ChainNotRed {
    match number {
        ChainNotRed::Empty => {
            ChainNotRed::PacketYellow(Body::Hole, Shared::new(ChainGreen::Empty))
        }
        ChainNotRed::PacketGreen(body, rest) => {
            ChainNotRed::PacketYellow(body.clone(), Shared::new(ensure_green(rest)))
        }
        ChainNotRed::PacketYellow(body, rest) => {
            let (body, rest) = carry(body, rest);
            ChainNotRed::PacketGreen(body, rest)
        }
    }
}
// from kt-runtime/spec/number.rs, in `value`
pub fn value(number: &ChainNotRed) -> u64 {
    chain_value_notred(number)
}
// from kt-runtime/spec/number.rs, in `ensure_green`
fn ensure_green(chain: &ChainNotYellow) -> ChainGreen {
    let (body, rest) = match chain {
        ChainNotYellow::Empty => return ChainGreen::Empty,
        ChainNotYellow::PacketGreen(body, rest) => (body.clone(), rest.clone()),
        ChainNotYellow::PacketRed(body, rest) => carry(body, rest),
    };
    ChainGreen::PacketGreen(body, rest)
}
// from kt-runtime/spec/number.rs, in `carry`
fn carry(body: &Body, rest: &Shared<ChainGreen>) -> (Body, Shared<ChainNotYellow>) {
    match body {
        Body::DigitYellow(body) => {
            (
                Body::Hole,
                Shared::new(ChainNotYellow::PacketRed((**body).clone(), rest.clone())),
            )
        }
        Body::Hole => {
            match &**rest {
                ChainGreen::Empty => {
                    (
                        Body::DigitYellow(Shared::new(Body::Hole)),
                        Shared::new(ChainNotYellow::Empty),
                    )
                }
                ChainGreen::PacketGreen(body, rest) => {
                    (Body::DigitYellow(Shared::new(body.clone())), rest.clone())
                }
            }
        }
    }
}
// from kt-runtime/spec/number.rs, in `chain_value::<NotRed>`
fn chain_value_notred(chain: &ChainNotRed) -> u64 {
    match chain {
        ChainNotRed::Empty => 0,
        ChainNotRed::PacketGreen(body, rest) => {
            with_digit(0, body_value(body, chain_value_notyellow(rest)))
        }
        ChainNotRed::PacketYellow(body, rest) => {
            with_digit(1, body_value(body, chain_value_green(rest)))
        }
    }
}
// from kt-runtime/spec/number.rs, in `body_value`
fn body_value(body: &Body, in_hole: u64) -> u64 {
    match body {
        Body::Hole => in_hole,
        Body::DigitYellow(body) => with_digit(1, body_value(body, in_hole)),
    }
}
// from kt-runtime/spec/number.rs, in `chain_value::<NotYellow>`
fn chain_value_notyellow(chain: &ChainNotYellow) -> u64 {
    match chain {
        ChainNotYellow::Empty => 0,
        ChainNotYellow::PacketGreen(body, rest) => {
            with_digit(0, body_value(body, chain_value_notyellow(rest)))
        }
        ChainNotYellow::PacketRed(body, rest) => {
            with_digit(2, body_value(body, chain_value_green(rest)))
        }
    }
}
// from kt-runtime/spec/number.rs, in `chain_value::<Green>`
fn chain_value_green(chain: &ChainGreen) -> u64 {
    match chain {
        ChainGreen::Empty => 0,
        ChainGreen::PacketGreen(body, rest) => {
            with_digit(0, body_value(body, chain_value_notyellow(rest)))
        }
    }
}
