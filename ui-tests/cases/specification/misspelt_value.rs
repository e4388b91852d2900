// A word that is not known is named.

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
        match light { Light::Shows::<Gren>(level) => level, Light::Shows::<C>(_) => 0 }
    }
}

fn main() {}
