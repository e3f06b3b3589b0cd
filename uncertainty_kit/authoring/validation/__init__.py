"""Published examples run through the kit, for laboratories that must validate their software."""
