// Only yellow digits follow the first of a packet.

use kt_cadeque::__private::number::*;

fn case(rest: Shared<Body>) -> Body {
    // twin: Body::DigitYellow(rest)
    Body::DigitRed(rest)
}

fn main() {}
