// The second opinion on geometry: OpenCASCADE imports a STEP file, checks each solid and measures it.
// One row for each solid, in its own coordinates, then one for the whole model with its parts placed. All in mm.
// With --mesh it also triangulates the model, to 1/1000 of its diagonal.
// With --check it only imports and checks. Time that: the exact measures cost several times as much.
//   apt-get install libocct-data-exchange-dev libocct-modeling-algorithms-dev libtbb-dev
//   g++ -O2 -I/usr/include/opencascade measure.cpp -o occt-measure -lTKSTEP -lTKSTEPBase -lTKXSBase \
//     -lTKernel -lTKMath -lTKBRep -lTKTopAlgo -lTKG3d -lTKMesh
#include <BRepBndLib.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <STEPControl_Reader.hxx>
#include <StepData_StepModel.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <cmath>
#include <cstdio>
#include <string>
#include <unistd.h>

static int count(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
  TopTools_IndexedMapOfShape found;
  TopExp::MapShapes(shape, kind, found);
  return found.Extent();
}

static void row(const std::string& name, const TopoDS_Shape& shape, const char* valid) {
  GProp_GProps mass, skin;
  for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next()) {
    GProp_GProps one;
    BRepGProp::VolumeProperties(solid.Current(), one, 1e-7);
    if (one.Mass() != 0) mass.Add(one);
  }
  BRepGProp::SurfaceProperties(shape, skin, 1e-7);
  Bnd_Box box;
  BRepBndLib::AddOptimal(shape, box, false, false);
  double b[6] = {};
  if (!box.IsVoid()) box.Get(b[0], b[1], b[2], b[3], b[4], b[5]);
  gp_Pnt c = mass.CentreOfMass();
  std::printf("%s\t%d\t%d\t%s\t%.9g\t%.9g\t%.9g %.9g %.9g\t%.7g %.7g %.7g\t%.7g %.7g %.7g\n", name.c_str(),
              count(shape, TopAbs_SOLID), count(shape, TopAbs_FACE), valid, mass.Mass(), skin.Mass(),
              c.X(), c.Y(), c.Z(), b[0], b[1], b[2], b[3], b[4], b[5]);
}

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  const bool mesh = argc > 2 && std::string(argv[1]) == "--mesh";
  const bool check_only = argc > 2 && std::string(argv[1]) == "--check";
  Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
  STEPControl_Reader reader;
  if (reader.ReadFile(argv[argc - 1]) != IFSelect_RetDone) return 1;
  reader.TransferRoots();
  if (check_only) {
    const TopoDS_Shape shape = reader.OneShape();
    std::puts(!shape.IsNull() && BRepCheck_Analyzer(shape).IsValid() ? "valid" : "invalid");
    std::fflush(stdout);
    _exit(0);
  }
  const auto model = reader.StepModel();
  const auto process = reader.WS()->TransferReader()->TransientProcess();
  std::puts("instance\tsolids\tfaces\tvalid\tvolume\tarea\tcentroid\tlow\thigh");
  for (int i = 1; i <= model->NbEntities(); i++) {
    const auto entity = model->Value(i);
    if (!entity->IsKind(STANDARD_TYPE(StepShape_ManifoldSolidBrep))) continue;
    const TopoDS_Shape shape = TransferBRep::ShapeResult(process, entity);
    if (shape.IsNull()) continue;
    row("#" + std::to_string(model->IdentLabel(entity)), shape, BRepCheck_Analyzer(shape).IsValid() ? "yes" : "no");
  }
  const TopoDS_Shape whole = reader.OneShape();
  if (!whole.IsNull()) {
    row("model", whole, "");
    if (mesh) {
      Bnd_Box box;
      BRepBndLib::Add(whole, box);
      if (!box.IsVoid()) BRepMesh_IncrementalMesh(whole, std::sqrt(box.SquareExtent()) / 1000);
    }
  }
  std::fflush(stdout);
  _exit(0);  // Freeing the model is no part of the job.
}
