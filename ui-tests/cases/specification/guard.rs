// A guard leaves the rest of its variant to another arm.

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
        match light { Light::Shows::<C>(level) if level < 9 => 1, Light::Shows::<C>(_) => 0 }
    }
}

fn main() {}
