// Redundant binary numbers: the smallest structure with colours, packets and regularity.

/// The digit that each colour stands for.
const digit: Relation<Color, usize> = [(Green, 0), (Yellow, 1), (Red, 2)];

enum Body {
    Hole,
    #[when(body_rule(C))]
    Digit(Shared<Body>),
}

/// Packets, least significant first. Zero is the empty chain.
enum Chain<const P: Promise> {
    Empty,
    #[when(packet_rule(P, C))]
    Packet(Body, Shared<Chain<{ regularity(C, _) }>>),
}

pub type Root = Chain<NotRed>;

#[contract(meaning(result) == meaning(number) + 1)]
pub fn successor(number: &Chain<NotRed>) -> Chain<NotRed> {
    match number {
        Chain::<NotRed>::Empty => Chain::<NotRed>::Packet::<Yellow>(Body::Hole, Shared::new(Chain::<Green>::Empty)),
        Chain::<NotRed>::Packet::<Green>(body, rest) => {
            Chain::<NotRed>::Packet::<Yellow>(body.clone(), Shared::new(ensure_green(rest)))
        }
        Chain::<NotRed>::Packet::<Yellow>(body, rest) => {
            let (body, rest) = carry(body, rest);
            Chain::<NotRed>::Packet::<Green>(body, rest)
        }
    }
}

#[contract(meaning(result) == meaning(chain))]
fn ensure_green(chain: &Chain<NotYellow>) -> Chain<Green> {
    let (body, rest) = match chain {
        Chain::<NotYellow>::Empty => return Chain::<Green>::Empty,
        Chain::<NotYellow>::Packet::<Green>(body, rest) => (body.clone(), rest.clone()),
        Chain::<NotYellow>::Packet::<Red>(body, rest) => carry(body, rest),
    };
    Chain::<Green>::Packet::<Green>(body, rest)
}

/// Given what follows a red digit, adds one to the next digit. Returns what follows the green one left behind.
#[contract(match result { (next, later) => followed(next, meaning(later)) == followed(body, meaning(rest)) + 1 })]
fn carry(body: &Body, rest: &Shared<Chain<Green>>) -> (Body, Shared<Chain<NotYellow>>) {
    match body {
        Body::Digit::<Yellow>(body) => {
            (Body::Hole, Shared::new(Chain::<NotYellow>::Packet::<Red>((**body).clone(), rest.clone())))
        }
        Body::Hole => match &**rest {
            Chain::<Green>::Empty => {
                (Body::Digit::<Yellow>(Shared::new(Body::Hole)), Shared::new(Chain::<NotYellow>::Empty))
            }
            Chain::<Green>::Packet::<Green>(body, rest) => {
                (Body::Digit::<Yellow>(Shared::new(body.clone())), rest.clone())
            }
        },
    }
}

#[unbounded]
#[requires(is_u64(meaning(number)))]
#[contract(result == meaning(number))]
pub fn value(number: &Chain<NotRed>) -> u64 {
    chain_value::<NotRed>(number)
}

#[unbounded]
#[variant(packets(chain))]
#[requires(is_u64(meaning(chain)))]
#[contract(result == meaning(chain))]
fn chain_value<const P: Promise>(chain: &Chain<P>) -> u64 {
    match chain {
        Chain::<P>::Empty => 0,
        Chain::<P>::Packet::<C>(body, rest) => {
            with_digit(digit(C, _), body_value(body, chain_value::<{ regularity(C, _) }>(rest)))
        }
    }
}

#[unbounded]
#[variant(digits(body))]
#[requires(is_u64(followed(body, in_hole)))]
#[contract(result == followed(body, in_hole))]
fn body_value(body: &Body, in_hole: u64) -> u64 {
    match body {
        Body::Hole => in_hole,
        Body::Digit::<C>(body) => with_digit(digit(C, _), body_value(body, in_hole)),
    }
}
