package io.luciola.cli;

/** The same, with a polynomial of another shape that turns the job from the grid to Zippel's steps. */
class StepsRouteIT extends RoutesIT {
    @Override
    String denseRoute() {
        return "Zippel's steps";
    }

    @Override
    String furtherFunctions() {
        return "(1+x+y+z)^12*x*y*z+1;";
    }
}
