// A binding around a variant does not excuse a catch-all arm.

indexed::indexed! {
    #[index]
    enum Color { Green, Yellow, Red }

    const allowed: Relation<Color> = [Green, Red];

    enum Light {
        #[when(allowed(C))]
        Shows(u8),
    }

    pub fn read(light: Light) -> u8 {
        // twin: match light { Light::Shows::<C>(level) => level }
        match light { whole @ Light::Shows::<Green>(_) => 1, _ => 0 }
    }
}

fn main() {}
