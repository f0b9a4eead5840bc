package dictionary

func (r *resolver) checkNames() {}
