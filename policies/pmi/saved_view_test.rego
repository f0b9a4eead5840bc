package pmi.saved_view_test

import data.support.plate

said(instances) := plate.lines(steptest.findings("pmi/saved-view", plate.model(instances)))

view(name, item) := $`{plate.picture("note")} #510=PLANAR_BOX('',1.,1.,#10);
#512=VIEW_VOLUME(.PARALLEL.,#9,1.,0.,.F.,0.,.F.,.F.,#510); #513=CAMERA_MODEL_D3('{name}',#10,#512);
#514=DRAUGHTING_MODEL('',(#513,{item}),#8);`

tie := `#515=MECHANICAL_DESIGN_AND_DRAUGHTING_RELATIONSHIP('',$,#514,#505);`

test_sound if said([view("Top", "#503"), tie]) == []

test_through_its_plane if said([view("Top", "#504"), tie]) == []

test_no_name if said([view("", "#503"), tie]) == ["#514 this saved view has no name"]

test_no_tie if {
	model := [view("Top", "#503")]
	said(model) == ["#514 the saved view ('Top') is not tied to the model of all annotations"]
}

test_in_no_view if said([view("Top", "#10"), tie]) == ["#503 the annotation ('Size.1') is in no saved view"]
