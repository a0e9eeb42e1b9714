"""What a build makes, its cache and manifest; the site; notice runs."""
