//! The scenario of the numbers: the shape and the value of each of the first few.

use kt_cadeque::__private::number::{Body, ChainGreen, ChainNotRed, ChainNotYellow, successor, value};

use crate::digest::Digest;

const COUNT: usize = 1000;

fn body(mut body: &Body, digest: &mut Digest) {
    while let Body::DigitYellow(next) = body {
        digest.constructor("Body_DigitYellow");
        body = next;
    }
    digest.constructor("Body_Hole");
}

macro_rules! chain {
    ($name:ident: $Chain:ident, $($Packet:ident => $rest:ident),*) => {
        fn $name(chain: &$Chain, digest: &mut Digest) {
            match chain {
                $Chain::Empty => digest.constructor("Chain_Empty"),
                $($Chain::$Packet(digits, rest) => {
                    digest.constructor(concat!("Chain_", stringify!($Packet)));
                    body(digits, digest);
                    $rest(rest, digest);
                })*
            }
        }
    };
}

chain!(green: ChainGreen, PacketGreen => not_yellow);
chain!(not_yellow: ChainNotYellow, PacketGreen => not_yellow, PacketRed => green);
chain!(not_red: ChainNotRed, PacketGreen => not_yellow, PacketYellow => green);

/// In Rocq.
pub fn example() -> String {
    let (mut number, mut digest): (ChainNotRed, Digest) = (ChainNotRed::Empty, Digest::default());
    for _ in 0..COUNT {
        digest.stir(value(&number));
        not_red(&number, &mut digest);
        number = successor(&number);
    }
    format!("Example numbers : counting {COUNT} NumberTypes.Chain_Empty 0 = Some {}.\n", digest.0)
}
