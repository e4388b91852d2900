// Only yellow digits follow the first of a packet.

use kt_cadeque::__private::number::*;

fn case(rest: Shared<Body>) -> Body {
    // twin: Body::DigitYellow { 0: rest }
    Body::DigitGreen { 0: rest }
}

fn main() {}
